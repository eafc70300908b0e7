package trace_test

import (
	"context"
	"fmt"
	"os"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/trace"
)

func ExampleCursor_Cause() {
	ctx := context.Background()
	j, _ := interp.New(interp.Options{})
	t := trace.Record(j, interp.Script{Text: "6 5 3 ([ + (+/ % #)@]) i. 3 4"})
	defer t.Close()

	start, _ := t.Start(ctx)
	cause, _ := start.Cause(ctx)
	fmt.Println(cause.Entry().Application.Phrase(20))
	fmt.Println(cause.Step().Err)
	// Output:
	// 6 5 3 + 4 5 6 7
	// length error: + got shapes 3 and 4, which do not agree
}

func ExampleTrace_Export() {
	j, _ := interp.New(interp.Options{})
	t := trace.Record(j, interp.Script{Text: "*: 4"})
	if err := t.Export(context.Background(), os.Stdout, trace.ExportOptions{Format: "text"}); err != nil {
		fmt.Println(err)
	}
	// Output:
	//    0  begin      § *: 4
	//    1  move       § *:     4
	//    2  move       §        *:  4
	//    3  move                §  *:  4
	//    4  0 monad             §  16
	// 16
}

func ExampleDebugger() {
	const script = `down =: 3 : 0
if. y = 0 do. 0 return. end.
y + down y - 1
)
down 3`
	ctx := context.Background()
	j, _ := interp.New(interp.Options{})
	t := trace.Record(j, interp.Script{File: "sum.ijs", Text: script})
	defer t.Close()

	d, _ := trace.Debug(ctx, t)
	_, _ = d.Break(ctx, "when y = 1")
	_ = d.Watch("10 * y")
	_, _ = d.Continue(ctx, 1)
	_ = d.StepSentence(ctx, 1)
	for _, call := range d.Cursor().Calls() {
		fmt.Println(call.Phrase(20), "at", call.Place())
	}

	d.Select(2)
	fmt.Println("in the caller, the watch gives", d.Watches(ctx)[0].Value.Line(20))
	outcome, _ := d.Finish(ctx)
	fmt.Println(outcome.Account(20))
	// Output:
	// sum.ijs at line 5
	// down 3 at line 3
	// down 2 at line 3
	// down 1 at line 2
	// in the caller, the watch gives 20
	// down 2 gave 3
}
