//go:build unix

package trace

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/jstep/jstep/interp"
)

// Each program makes SIZE calls of work. Only the last two reach line 4, call rare, make a hook and set hit. With FAILS, the last is an error.
const journeyStart = `rare =: 3 : '(] +) y'
work =: 3 : 0
if. y >: LAST do.
  hit =: rare 1000003 + y + FAILS { , y - LAST
end.
+/ y * 1 2 3
)
early =: 1
`

var journeys = []struct {
	name, text string
	size       int
}{
	{"loop", `run =: 3 : 0
s =. 0
for_i. i. y do. s =. s + work i end.
)`, 60_000},
	{"nested", `row =: 3 : 0
s =. 0
for_j. i. 1000 do. s =. s + work j + 1000 * y end.
)
run =: 3 : 0
s =. 0
for_i. i. y % 1000 do. s =. s + row i end.
)`, 60_000},
	{"deep", `down =: 4 : 0
if. x = y do. 0 return. end.
for_j. i. 100 do. work x + j end.
1 + (x + 100) down y
)
run =: 0&down`, 100_000},
	{"bare", `down =: 4 : 0
if. x = y do. work"0 y - 6 5 4 3 2 1 return. end.
1 + (x + 1) down y
)
run =: 0&down`, 3_000},
	{"boxed", `down =: 4 : 0
if. x = y do. work"0 y - 6 5 4 3 2 1 return. end.
1 + > (x + 1) down each < y
)
run =: 0&down`, 2_000},
	{"tacit", `bottom =: 4 : 'work"0 y - 6 5 4 3 2 1'
down =: (1 + >:@[ $: ])` + "`" + `bottom@.=
run =: 0&down`, 2_000},
	{"tree", `split =: 4 : 0
if. y = 1 do. work x return. end.
half =. <. y % 2
((x + half) split y - half) + x split half
)
run =: 0&split`, 30_000},
	{"tight", `run =: 3 : 0
s =. 0
for_i. i. y do. s =. s + i end.
work"0 y - 6 5 4 3 2 1
)`, 400_000},
	{"amend", `run =: 3 : 0
s =. 10000 $ 0
for_i. i. y do. s =. i (10000 | i)} s end.
work"0 y - 6 5 4 3 2 1
)`, 400_000},
	{"large", `run =: 3 : 0
s =. 1e6 $ 0
for_i. i. y do. s =. i (1e6 | 7 * i)} s end.
work"0 y - 6 5 4 3 2 1
)`, 400_000},
	{"rank", `run =: [: +/ work"0@i.`, 60_000},
	{"each", `run =: [: # [: work each <"0@i.`, 60_000},
	{"objects", `step_counter_ =: 3 : 'total =: total + work_base_ n =: n + 1'
run =: 3 : 0
o =. 18!:3 ''
('counter' ; 'z') 18!:2 o
n__o =: _1 [ total__o =: 0
for. i. y do. step__o '' end.
)`, 60_000},
}

func processorTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// traveller makes one move in a journey. It gets ready first, and returns the move.
type traveller func(b *testing.B, d *Debugger, last int) (move func() error)

func goingTo(breakpoint string, direction int) traveller {
	return func(b *testing.B, d *Debugger, last int) func() error {
		if direction < 0 {
			_ = d.End(b.Context())
		}
		_, _ = d.Break(b.Context(), strings.ReplaceAll(breakpoint, "LAST", fmt.Sprint(last)))
		return func() error { return reached(d.Continue(b.Context(), direction)) }
	}
}

func reached(stop Stop, err error) error {
	if err == nil && !stop.Hit {
		return ErrNotFound
	}
	return err
}

// afterFirstHit goes to the first hit, sets a breakpoint that every call reaches, and then continues.
func afterFirstHit(direction int) traveller {
	return func(b *testing.B, d *Debugger, last int) func() error {
		_ = goingTo("line 4", 1)(b, d, last)()
		_, _ = d.Break(b.Context(), "line 6")
		_, _ = d.Continue(b.Context(), direction)
		return func() error { return reached(d.Continue(b.Context(), direction)) }
	}
}

// fromFirstHit goes to the first hit, and then to a breakpoint that is far from it.
func fromFirstHit(breakpoint string, direction int) traveller {
	return func(b *testing.B, d *Debugger, last int) func() error {
		_ = goingTo("line 4", 1)(b, d, last)()
		far, _ := d.Cursor().Breakpoint(b.Context(), breakpoint)
		return func() error {
			_, _, err := d.Cursor().Continue(b.Context(), direction, []Breakpoint{far})
			return err
		}
	}
}

func following(name string) traveller {
	return func(b *testing.B, d *Debugger, _ int) func() error {
		_ = d.End(b.Context())
		return func() error {
			_, err := d.OriginOfName(b.Context(), name)
			return err
		}
	}
}

func searching(text string) traveller {
	return func(b *testing.B, d *Debugger, last int) func() error {
		_, _ = d.Break(b.Context(), "set early")
		_, _ = d.Continue(b.Context(), 1)
		_ = d.Seek(b.Context(), d.Cursor().step.Index+1)
		return func() error {
			return d.Search(b.Context(), 1, strings.ReplaceAll(text, "HIT", fmt.Sprint(1000003+last)))
		}
	}
}

var travellers = []struct {
	name string
	traveller
}{
	{"line", goingTo("line 4", 1)},
	{"verb", goingTo("verb rare", 1)},
	{"set", goingTo("set hit", 1)},
	{"when", goingTo("when y = 1 + LAST - 1", 1)},
	{"rule", goingTo("rule 6", 1)},
	{"history", func(b *testing.B, d *Debugger, _ int) func() error {
		return func() error {
			_, err := d.NameHistory(b.Context(), "hit")
			return err
		}
	}},
	{"back", goingTo("line 4", -1)},
	{"onward", fromFirstHit("set late", 1)},
	{"behind", fromFirstHit("set early", -1)},
	{"origin", following("hit")},
	{"cause", func(b *testing.B, d *Debugger, _ int) func() error {
		return func() error { return d.Cause(b.Context()) }
	}},
	{"next", afterFirstHit(1)},
	{"previous", afterFirstHit(-1)},
	{"word", searching("rare")},
	{"number", searching("HIT")},
}

// BenchmarkTravel reports the processor time of each move, as a multiple of the time to run the program and
// by itself, and the memory that is then held.
func BenchmarkTravel(b *testing.B) {
	// Garbage gathers about as it does in the command.
	defer debug.SetGCPercent(debug.SetGCPercent(200))
	defer runtime.KeepAlive(make([]byte, 10<<20))
	for _, journey := range journeys {
		for _, size := range []int{journey.size, 10 * journey.size} {
			for _, t := range travellers {
				fails := map[bool]string{false: "0", true: "y - LAST"}[t.name == "cause"]
				text := strings.NewReplacer("FAILS", "("+fails+")").Replace(journeyStart) + journey.text
				text += fmt.Sprintf("\nLAST =: %d\nrun %d\nlate =: 1\n", size-2, size)
				b.Run(fmt.Sprintf("%s/%d/%s", journey.name, size, t.name), func(b *testing.B) {
					travel(b, interp.Script{File: "test.ijs", Text: text}, size-2, t.traveller)
				})
			}
		}
	}
}

func travel(b *testing.B, script interp.Script, last int, prepare traveller) {
	var running, moving time.Duration
	var held int64
	for range b.N {
		state, _ := interp.New(interp.Options{NoFiles: true})
		runtime.GC()
		start := processorTime()
		_, _ = state.Run(b.Context(), script, interp.RunOptions{})
		running += processorTime() - start

		recorded := Record(state, script)
		d, _ := Debug(b.Context(), recorded)
		move, before := prepare(b, d, last), heapInUse()
		start = processorTime()
		if err := move(); err != nil {
			b.Fatal(err)
		}
		moving += processorTime() - start
		held = heapInUse() - before
		runtime.KeepAlive(d)
		recorded.Close()
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(moving)/float64(running), "×run")
	b.ReportMetric(moving.Seconds()*1000/float64(b.N), "ms")
	b.ReportMetric(float64(held)/(1<<20), "MB")
}
