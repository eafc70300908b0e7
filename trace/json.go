package trace

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"
	"unicode"

	"github.com/jstep/jstep/interp"
)

// A sentence longer than maxQueueText has its queue cut, or it would be written out once for each of its words.
const maxQueueText = 1 << 16

// jsonLine is one line of the JSON export. Its fields are a promise to users.
type jsonLine struct {
	Kind    string       `json:"kind"`
	Depth   int          `json:"depth"`
	Step    int          `json:"step"`
	Rule    *interp.Rule `json:"rule,omitempty"`
	Name    string       `json:"name,omitempty"`
	Queue   *string      `json:"queue,omitempty"`
	Stack   *string      `json:"stack,omitempty"`
	Items   []string     `json:"items,omitempty"`
	Formula string       `json:"formula,omitempty"`
	Verb    string       `json:"verb,omitempty"`
	X       string       `json:"x,omitempty"`
	Y       string       `json:"y,omitempty"`
	Role    string       `json:"role,omitempty"`
	Value   *string      `json:"value,omitempty"`
	Error   string       `json:"error,omitempty"`
	Message *string      `json:"message,omitempty"`
	Hints   []string     `json:"hints,omitempty"`
	Status  *int         `json:"status,omitempty"`
	File    string       `json:"file,omitempty"`
	Line    int          `json:"line,omitempty"`
	Output  string       `json:"output,omitempty"`
	Note    string       `json:"note,omitempty"`
}

type jsonExporter struct {
	printed string // waiting for a step that has a line
	note    string // likewise
	queue   joinedQueue
}

func (*jsonExporter) heading() string { return "" }

func (e *jsonExporter) step(s Step, printed string) string {
	e.printed, e.note = e.printed+printed, cmp.Or(s.Note, e.note)
	line := jsonLine{Kind: s.Kind.String(), Depth: s.Depth, Step: s.Index}
	switch a := s.Application; {
	case s.Kind == interp.Move || s.Kind == interp.Fire:
		line.Items = s.StackTexts(MaxStack, MaxLine)
		line.Queue, line.Stack = new(e.queue.of(s)), new(strings.Join(line.Items, " "))
		if s.Kind == interp.Fire {
			line.Rule, line.Name, line.Formula = &s.Rule, s.Rule.String(), s.decidingFormula(MaxLine)
		}
		if s.Source.File != "" || len(s.Source.Lines) > 1 {
			line.File, line.Line = s.Source.File, s.LineNumber(s.Source.Line)
		}
	case s.Kind == interp.Call:
		line.Verb, line.X, line.Y, line.Role = a.Operator.Line(MaxLine), a.X.Line(MaxLine), a.Y.Line(MaxLine), a.Label()
	case s.Kind == interp.Return:
		line.Value = new(s.Result.Line(MaxLine))
	case s.Kind == interp.Fail && a != nil:
		line.Kind, line.Value, line.Error = interp.Return.String(), new(""), s.Err.Name
	default:
		return ""
	}
	return e.encode(line)
}

func (e *jsonExporter) ending(last Step) string {
	line := jsonLine{Kind: "end", Step: last.Index, Value: new(last.Shown())}
	switch err := last.Err; {
	case err == nil:
	case err.Exit:
		line.Status = &err.Status
	default:
		line = jsonLine{
			Kind: "error", Step: last.Index, Error: err.Name, Message: &err.Message, Hints: err.Hints,
			Verb: err.Verb, X: err.X, Y: err.Y,
		}
		if len(err.Sites) > 0 {
			line.File, line.Line = err.Sites[0].File, err.Sites[0].Line
		}
	}
	return e.encode(line)
}

func (e *jsonExporter) encode(line jsonLine) string {
	line.Output, line.Note, e.printed, e.note = e.printed, e.note, "", ""
	return encoded(line)
}

func encoded[T jsonLine | jsonMap](line T) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(line) // strings and numbers always encode
	return escapeCommands(strings.ReplaceAll(text.String(), "\uFFFD", `\ufffd`))
}

// escapeCommands escapes the control characters that JSON allows, but that a terminal would obey.
func escapeCommands(line string) string {
	isCommand := func(r rune) bool { return r >= 0x7f && (r <= 0x9f || unicode.Is(unicode.Bidi_Control, r)) }
	if !strings.ContainsFunc(line, isCommand) {
		return line
	}
	var escaped strings.Builder
	for _, r := range line {
		if isCommand(r) {
			fmt.Fprintf(&escaped, `\u%04x`, r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

// joinedQueue is the words of a sentence joined once, so that each queue is a slice of them.
type joinedQueue struct {
	sentence *Sentence
	text     string
	ends     []int
}

func (q *joinedQueue) of(s Step) string {
	if sentence := s.Sentence(); sentence != q.sentence {
		var text strings.Builder
		q.ends = append(q.ends[:0], 0)
		for i := range sentence.Words {
			if i > 0 {
				text.WriteByte(' ')
			}
			text.WriteString(sentence.Word(i))
			q.ends = append(q.ends, text.Len())
		}
		q.sentence, q.text = sentence, text.String()
	}
	queue := q.text[:q.ends[s.Queued]]
	if len(q.text) > maxQueueText && len(queue) > MaxLine {
		return "…" + strings.ToValidUTF8(queue[len(queue)-MaxLine:], "")
	}
	return queue
}
