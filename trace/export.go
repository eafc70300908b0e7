package trace

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

// ExportOptions say what Export writes.
type ExportOptions struct {
	// Format is one of Formats.
	Format string
	// Depth is how many applications deep to go, or AllDepths.
	Depth int
	// Reverse writes the last step first.
	Reverse bool
}

// Formats returns the names of the export formats.
func Formats() []string { return []string{"text", "json", "markdown"} }

// exporter turns steps into text. Any of the pieces may be empty.
type exporter interface {
	heading() string
	// step is also given what was printed since the step before, at any depth.
	step(s Step, printed string) string
	ending(last Step) string
}

const rememberedSteps = 32

// walk visits the steps down to a depth, with what was printed before each, and returns the last.
func (t *Trace) walk(ctx context.Context, depth int, visit func(s Step, printed output.Pieces) error) (last Step, err error) {
	var earlier *output.Log
	visited := 0
	descend := func(at int, _ Value) bool { return depth == AllDepths || at < depth }
	damage := t.root.walk(ctx, descend, func(s Step) bool {
		err = visit(s, s.Log().Since(earlier))
		last, earlier = s, s.Log()
		visited++
		// No step is seen twice, and what is remembered of them keeps old versions of arrays alive.
		if visited%rememberedSteps == 0 && !t.IsReplay() {
			t.recorder.forget()
		}
		return err == nil
	})
	err = cmp.Or(err, damage, t.unreadable())
	if err == nil && last.record == nil {
		err = ErrEmpty
	}
	return last, err
}

// Export writes the steps of the trace. If the run ends in a J error, it returns that, an *interp.Error.
// JSON and Markdown include the error; text leaves it to the caller.
func (t *Trace) Export(ctx context.Context, w io.Writer, options ExportOptions) error {
	var e exporter
	switch options.Format {
	case "text":
		e = textExporter{}
	case "json":
		e = new(jsonExporter)
	case "markdown":
		e = markdownExporter{}
	default:
		return fmt.Errorf("unknown format %q: choose from %s", options.Format, strings.Join(Formats(), ", "))
	}
	out := bufio.NewWriter(w)
	var held []string
	started := false
	last, err := t.walk(ctx, options.Depth, func(s Step, printed output.Pieces) (err error) {
		if !started {
			started = true
			out.WriteString(e.heading())
		}
		if options.Reverse {
			held = append(held, e.step(s, printed.Text()))
			return nil
		}
		_, err = out.WriteString(e.step(s, printed.Text()))
		return err
	})
	if err != nil {
		return err
	}
	slices.Reverse(held)
	at := len(held)
	if options.Format == "json" {
		at = 0 // the ending is a line like any other
	}
	for _, piece := range slices.Insert(held, at, e.ending(last)) {
		out.WriteString(piece)
	}
	if err := out.Flush(); err != nil {
		return err
	}
	return cmp.Or(t.unreadable(), last.failure())
}

// failure avoids an error that is not nil but holds a nil pointer.
func (s Step) failure() error {
	if s.Err == nil {
		return nil
	}
	return s.Err
}

// QueueText returns the last words of the queue that fit in about width bytes.
func (s Step) QueueText(width int) string {
	sentence := s.Sentence()
	var words []string
	for i, used := s.Queued-1, 0; i >= 0; i-- {
		word := cut(sentence.Word(i), width)
		used += len(word) + 1
		if used > width+len(MarkSymbol) && len(words) > 0 {
			words = append(words, "…")
			break
		}
		words = append(words, word)
	}
	slices.Reverse(words)
	return strings.Join(words, " ")
}

// StackTexts returns up to limit items from the top, each cut to width, and then "…" if there are more.
func (s Step) StackTexts(limit, width int) []string {
	texts := []string{}
	for _, item := range s.Stack(limit) {
		texts = append(texts, s.Text(item, width))
	}
	if len(texts) < s.Height {
		texts = append(texts, "…")
	}
	return texts
}

// visibleLines splits printed text into lines that are free of control characters.
func visibleLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		lines = append(lines, interp.Visible(strings.TrimSuffix(line, "\n")))
	}
	return lines
}

// LineNumber returns the number, from 1, under which a line of the step's source is shown: its file's, if it has one.
func (s Step) LineNumber(line int) int {
	if s.Source.File != "" {
		return s.Source.FileLine - s.Source.Line + line + 1
	}
	return line + 1
}
