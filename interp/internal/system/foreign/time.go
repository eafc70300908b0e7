package foreign

import (
	"time"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/world/host"
)

const ticksPerSecond = 1e6

func timeRows() family {
	return family{
		0: {name: "Date and Time", monad: dateAndTime},
		1: query("Session Time", func(t *core.Thread) *array.Array { return array.OfFloat(now(t).Running.Seconds()) }),
		2: {
			name: "Time a Sentence", ranks: ranks(1, 0, 1), dyad: timeSentence,
			monad: func(t *core.Thread, y *array.Array) *array.Array { return timeSentence(t, array.True, y) },
		},
		3: {name: "Delay", ranks: ranks(0, all, all), monad: delay},
		8: query("Clock Frequency", func(*core.Thread) *array.Array { return array.OfFloat(ticksPerSecond) }),
		9: query("Clock Counter", func(t *core.Thread) *array.Array {
			return array.OfFloat(float64(now(t).Time.UnixMicro()))
		}),
	}
}

func now(t *core.Thread) host.Reply { return t.Effect(host.Request{Op: host.Now}) }

func clockFields(when time.Time) []int {
	return []int{when.Year(), int(when.Month()), when.Day(), when.Hour(), when.Minute(), when.Second()}
}

// dateAndTime is 6!:0: six numbers, or y with the time written into its pattern.
func dateAndTime(t *core.Thread, y *array.Array) *array.Array {
	pattern, when := y.NeedString("a pattern for the time"), now(t).Time
	if pattern == "" {
		fields := array.OfInts(clockFields(when)).As(array.Float)
		fields.Floats()[5] += float64(when.Nanosecond()/1000) / 1e6
		return fields
	}
	// Each letter takes the next digit of its field, for as long as there is one.
	digits := map[byte]string{
		'Y': when.Format("2006"), 'M': when.Format("01"), 'D': when.Format("02"),
		'h': when.Format("15"), 'm': when.Format("04"), 's': when.Format("05") + when.Format(".000")[1:],
	}
	text := []byte(pattern)
	for i, letter := range text {
		if left := digits[letter]; left != "" {
			text[i], digits[letter] = left[0], left[1:]
		}
	}
	return array.List(array.Char, text)
}

// timeSentence is 6!:2: the mean seconds of x runs.
func timeSentence(t *core.Thread, x, y *array.Array) *array.Array {
	runs, sentence := x.NeedInt("the number of runs"), compile(t, y)
	if runs < 0 {
		panic(fault.Domain.With("the number of runs cannot be negative"))
	}
	start := now(t).Running
	for range runs {
		t.Poll()
		core.ParserOf(t).Eval(sentence)
	}
	return array.OfFloat((now(t).Running - start).Seconds() / float64(max(runs, 1)))
}

func compile(t *core.Thread, y *array.Array) *core.Sentence {
	return core.ParserOf(t).Compile(y.NeedString("a sentence"), core.Origin{})
}

// delay is 6!:3. It sleeps in slices, so that it can be interrupted.
func delay(t *core.Thread, y *array.Array) *array.Array {
	const slice = 0.02
	seconds := y.NeedFloats("the seconds to wait")[0]
	if !(seconds >= 0) {
		panic(fault.Domain.With("the seconds to wait cannot be negative"))
	}
	for left := seconds; left > 0; left -= slice {
		t.Poll()
		t.Effect(host.Request{Op: host.Sleep, Duration: time.Duration(min(left, slice) * float64(time.Second))})
	}
	return array.OfFloat(seconds)
}
