package trace

import (
	"bufio"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

var errTooBig = fmt.Errorf("the trace is over the limit of %d MiB: record less depth", maxFileBytes>>20)

// writer numbers what it writes, so that each value, sentence and listing is stored once.
type writer struct {
	out     *bufio.Writer
	written int
	err     error

	contents map[[sha256.Size]byte]int
	counts   struct{ values, sentences, listings, scopes, steps int }

	// These spare the work of encoding something again only to find that it is known.
	values    map[Value]int
	sentences map[*Sentence]int
	listings  map[*string]int

	scope       scope
	scopeNumber int
	names       map[string]fileName
	locale      string
	changes     int // since the last scope that was written in full
}

// maxRemembered bounds the objects that the writer keeps alive.
const maxRemembered = 1 << 12

func (t *Trace) write(ctx context.Context, file io.Writer, depth int) error {
	if t.depth != AllDepths && (depth == AllDepths || depth > t.depth) {
		depth = t.depth
	}
	if _, err := fmt.Fprintf(file, "%s %d\n", fileMagic, fileVersion); err != nil {
		return err
	}
	zipped, _ := gzip.NewWriterLevel(file, gzip.BestSpeed) // the level is valid
	w := &writer{out: bufio.NewWriter(zipped), contents: map[[sha256.Size]byte]int{}}
	w.forget()
	w.put(fileRecord{Header: &fileHeader{File: t.script.File, Text: rawText(t.script.Text), Depth: depth, Exact: !t.rounded}}, nil)
	_, err := t.walk(ctx, depth, func(s Step, printed output.Pieces) error {
		w.step(s, printed)
		return w.err
	})
	if err == nil && errors.Is(ctx.Err(), context.Canceled) {
		err = ctx.Err()
	}
	if err != nil {
		return err
	}
	w.put(fileRecord{Steps: w.counts.steps}, nil)
	return errors.Join(w.err, w.out.Flush(), zipped.Close())
}

func (w *writer) forget() {
	w.values, w.sentences, w.listings = map[Value]int{}, map[*Sentence]int{}, map[*string]int{}
}

// put writes a record. Given the count of its kind, it writes only a new one, and returns its number.
func (w *writer) put(record fileRecord, count *int) int {
	line, err := json.Marshal(record)
	if count != nil {
		digest := sha256.Sum256(line)
		if number, known := w.contents[digest]; known {
			return number
		}
		*count++
		w.contents[digest] = *count
	}
	w.written += len(line) + 1
	if w.written > maxFileBytes {
		err = errTooBig
	}
	if err == nil {
		_, err = w.out.Write(append(line, '\n'))
	}
	if w.err == nil {
		w.err = err
	}
	if count == nil {
		return 0
	}
	return *count
}

func (w *writer) step(s Step, printed output.Pieces) {
	if len(w.values)+len(w.sentences)+len(w.listings) > maxRemembered+len(w.names) {
		w.forget()
	}
	step := &fileStep{
		Kind: s.Kind.String(), Depth: s.Depth, Account: s.Account(), Scope: w.scopeOf(s.record.scope()), Printed: printed.Text(),
		Sentence: w.sentence(s.Sentence()), Queued: s.Queued, Pending: w.value(s.pending), Source: w.source(s.Source),
		Call: w.call(s), Result: w.value(s.Result), Assigned: s.Assigned, Shown: s.Shown(), Error: errorToFile(s.Err),
		Note: s.Note, Pictures: picturesToFile(printed),
	}
	if terms := s.record.terms(s); !slices.EqualFunc(terms, s.values(), isLineOf) {
		step.Terms = terms
	}
	for _, item := range s.Stack(s.Changed() + 1) {
		step.Push = append(step.Push, fileItem{item.Class.String(), w.value(item.Value), item.First, item.Last, item.Made})
	}
	step.Keep = s.Height - len(step.Push)
	if s.Next != interp.NoRule {
		step.Next = &[3]int{int(s.Next), s.NextFirst, s.NextLast}
	}
	w.put(fileRecord{Step: step}, nil)
	w.counts.steps++
}

// rowBytes is what a row of a display takes besides its text.
const rowBytes = 32

// maxVerbDisplay bounds the boxed and tree displays of a long train, which grow with its square.
const maxVerbDisplay = 1 << 20

func (w *writer) value(v Value) int {
	if number, known := w.values[v]; known || !v.Exists() || w.err != nil {
		return number
	}
	record := w.displayed(v)
	if typ := strings.TrimPrefix(record.Type, "sparse "); typ == "" || typ == "floating" || typ == "complex" || typ == "boxed" {
		if precise := w.displayed(v.Precise(true)); precise.Line != record.Line || !maps.EqualFunc(precise.Views, record.Views, slices.Equal) {
			record.Precise = w.put(fileRecord{Value: precise}, &w.counts.values)
		}
	}
	if v.Class() == interp.Noun {
		if text, err := v.Sentence(); text != record.Line && !errors.Is(err, ErrRounded) {
			record.Sentence = &text
		}
	}
	w.values[v] = w.put(fileRecord{Value: record}, &w.counts.values)
	return w.values[v]
}

func (w *writer) displayed(v Value) *fileValue {
	info := v.Info()
	record := &fileValue{
		Class: v.Class().String(), Line: v.Line(MaxLine), Summary: info.Summary, Type: info.Type, Shape: info.Shape,
		Ranks: info.Ranks, Monad: info.Monad, Dyad: info.Dyad, Help: info.Help, Name: info.Name, Operator: info.Operator,
		Primitive: info.Primitive, Explicit: info.Explicit, Pure: info.Pure, Standard: info.Standard, Element: info.Element,
		Views: map[string][]string{},
	}
	kinds := displays[:1]
	if v.Class() != interp.Noun {
		kinds = displays
		for _, b := range v.outline() {
			record.Outline = append(record.Outline, fileBranch{b.Depth, b.Class.String(), b.Text, b.Kind})
		}
	}
	for _, display := range kinds {
		view := v.View(display)
		rows, columns := view.Size()
		switch area := float64(rows) * float64(columns+3); {
		case display != interp.Linear && area > maxVerbDisplay:
			record.Views[display.String()] = []string{"(this display is too big to be saved)"}
		case area > maxFileBytes/4:
			w.err = errTooBig
		case area > 1<<16 && interp.NeedMemory(int64(3*area)+int64(rows)*rowBytes) != nil:
			w.err = interp.ErrNoMemory
		default:
			record.Views[display.String()] = whole(view)
		}
	}
	return record
}

func (w *writer) sentence(s *Sentence) int {
	if number, known := w.sentences[s]; known || s == nil {
		return number
	}
	record := &fileSentence{Text: rawText(s.Text)}
	for _, word := range s.Words {
		record.Words = append(record.Words, fileWord{word.Start, word.End, word.Class.String(), word.IsName})
	}
	w.sentences[s] = w.put(fileRecord{Sentence: record}, &w.counts.sentences)
	return w.sentences[s]
}

func (w *writer) source(s interp.Source) *fileSource {
	if len(s.Lines) == 0 {
		return nil
	}
	// A definition's lines may be a slice of its script's, so the last one tells them apart.
	key := &s.Lines[len(s.Lines)-1]
	number, known := w.listings[key]
	if !known {
		record := new(fileListing)
		for _, line := range s.Lines {
			record.Lines = append(record.Lines, rawText(line))
		}
		number = w.put(fileRecord{Listing: record}, &w.counts.listings)
		w.listings[key] = number
	}
	return &fileSource{number, s.Line, s.Start, s.End, s.File, s.FileLine, s.Definitions, s.Standard}
}

// scopeOf writes the changes since the last scope, and now and then a whole one so that reading stays quick.
func (w *writer) scopeOf(s scope) int {
	if s == w.scope {
		return w.scopeNumber
	}
	record := &fileScope{Base: w.scopeNumber, Locale: s.locale()}
	all, now := s.names(), map[string]fileName{}
	if w.changes > len(all)+16 {
		record.Base, w.names, w.changes = 0, nil, 0
	}
	for _, n := range all {
		name := fileName{n.Name, w.value(n.Value), n.Private, n.Inherited}
		now[n.Name] = name
		if w.names[n.Name] != name {
			record.Names = append(record.Names, name)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(w.names)) {
		if _, kept := now[name]; !kept {
			record.Names = append(record.Names, fileName{Name: name})
		}
	}
	if record.Base == 0 || record.Names != nil || record.Locale != w.locale {
		w.put(fileRecord{Scope: record}, nil)
		w.counts.scopes++
		w.changes++
	}
	w.scope, w.scopeNumber, w.names, w.locale = s, w.counts.scopes, now, record.Locale
	return w.scopeNumber
}

func (w *writer) call(s Step) *fileCall {
	a := s.Application
	if a == nil {
		return nil
	}
	marks := s.Marks()
	call := &fileCall{
		Operator: w.value(a.Operator), X: w.value(a.X), Y: w.value(a.Y), Via: a.Via, Homes: a.Homes, XFrame: a.XFrame, YFrame: a.YFrame,
		Role: a.Role, Operand: a.Operand, Index: a.Index, Of: a.Of, XMark: rectToFile(marks.X), YMark: rectToFile(marks.Y),
	}
	for _, fill := range marks.Fill {
		call.Fill = append(call.Fill, rectToFile(fill))
	}
	return call
}

func picturesToFile(printed output.Pieces) (pictures []filePicture) {
	line := 0
	for _, piece := range printed {
		if piece.Picture != nil {
			pictures = append(pictures, filePicture{line, piece.Picture})
		}
		line += strings.Count(piece.Text, "\n")
	}
	return pictures
}

func errorToFile(e *interp.Error) *fileError {
	if e == nil {
		return nil
	}
	record := &fileError{e.Name, e.Message, e.Hints, e.Verb, e.X, e.Y, nil, e.Exit, e.Status}
	for _, site := range e.Sites {
		record.Sites = append(record.Sites, fileSite{rawText(site.Text), site.Start, site.End, site.File, site.Line})
	}
	return record
}
