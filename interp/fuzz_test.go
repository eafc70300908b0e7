package interp

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"
)

// FuzzRun checks that no text is a bug in the interpreter, run or stepped. Files are in memory.
func FuzzRun(f *testing.F) {
	for i, s := range readSessions(f, "conformance", "transcripts") {
		for n := i % 7; n < len(s.steps); n += 41 {
			f.Add(s.steps[n].input)
		}
	}
	limitMemory(f, 256<<20)
	f.Fuzz(func(t *testing.T, text string) {
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		check := func(e *Error) {
			if e != nil && strings.Contains(e.Report(), "a fault in jstep") {
				t.Fatal(e.Report())
			}
		}
		_, err := fresh(t).Run(ctx, Script{Text: text}, RunOptions{Print: true, OnError: check})
		failure, _ := errors.AsType[*Error](err)
		check(failure)
		count := 0
		for event := range fresh(t).Begin(Script{Text: text}).Events(ctx, func(int, Value) bool { return count < 200 }) {
			check(event.Err())
			if count > 2000 {
				break
			}
			event.Application()
			if result, _ := event.Result(); result.Exists() {
				result.Line(40)
				result.View(Tree).Window(Rect{Rows: 5, Columns: 40})
			}
			count++
		}
	})
}
