package diagnose

import (
	"fmt"
	"slices"
	"time"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

// An error is blamed on the innermost call that the program wrote, which may lie above or below the one that raised it.

// Running a failed call again must not hold up the report.
const (
	retriedAtoms = 100_000
	retryTime    = 100 * time.Millisecond
)

func canRetry(call core.Call) bool {
	return call.Verb != nil && call.Verb.Pure && call.Y.Len() <= retriedAtoms && (call.X == nil || call.X.Len() <= retriedAtoms)
}

func (c *clinic) retry(work func(t *core.Thread)) *core.Failure {
	t := c.names
	t.OnSignal = func() { panic(core.Abandoned) }
	defer time.AfterFunc(retryTime, func() { t.Signal.Store(true) }).Stop()
	return t.Guard(func() { work(t) })
}

// lookWithinFastPath finds the part that failed when a derived verb has done the work of its parts itself.
func (c *clinic) lookWithinFastPath() {
	call := c.Call
	isAboutValues := c.Kind == fault.Length || c.Kind == fault.Domain || c.Kind == fault.Index || c.Kind == fault.Rank
	if !isAboutValues || !canRetry(call) || call.Verb.Primitive != nil {
		return
	}
	c.names.NoFastPaths = true
	f := c.retry(func(t *core.Thread) { t.Apply(call.Verb, call.X, call.Y) })
	c.names.NoFastPaths = false
	if f != nil && f.Kind == c.Kind && len(f.Calls) > 1 {
		c.Error, c.Calls, c.Depth = f.Error, slices.Concat(f.Calls, c.Calls[1:]), c.Depth+f.Depth-1
		c.Call = c.Calls[0]
	}
}

// caller returns the verb that made the call which is blamed, unless the reader is already inside that.
func (c *clinic) caller() *core.Verb {
	if c.Call.Verb == nil || len(c.Calls) < 2 || c.Depth-2 < c.outside {
		return nil
	}
	return c.Calls[1].Verb
}

func (c *clinic) blameCaller() {
	c.Calls, c.Depth = c.Calls[1:], c.Depth-1
	c.Call = c.Calls[0]
}

// blameWholeCall passes over the cells that a verb's own rank has cut from its arguments.
func (c *clinic) blameWholeCall() {
	for c.caller() != nil && c.caller() == c.Call.Verb && !c.Call.Verb.HasNames() {
		c.blameCaller()
	}
}

// blameProduct explains a matrix product whose arguments do not fit, rather than the row at which that came out.
func (c *clinic) blameProduct() bool {
	if c.Kind != fault.Length {
		return false
	}
	for i, call := range c.Calls[:min(len(c.Calls), 3)] {
		if call.Verb == nil || c.Depth-1-i < c.outside && i > 0 {
			break
		}
		if !call.Verb.DerivedBy(".") || call.X == nil || call.X.IsAtom() || call.Y.IsAtom() {
			continue
		}
		x, y := call.X.Shape(), call.Y.Shape()
		if pairs := call.Verb.Operands[1].(*core.Verb); pairs.Ranks.Left != 0 || x[len(x)-1] == y[0] {
			break
		}
		for range i {
			c.blameCaller()
		}
		c.Message = fmt.Sprintf("%s got %s: the last axis of x, %d, must match the first of y, %d", c.subject(), shapes(call), x[len(x)-1], y[0])
		if len(y) == 2 && y[1] == x[len(x)-1] {
			c.hint("the transpose of y, |: y, has shape " + array.ShapeText([]int{y[1], y[0]}) + ", which fits")
		}
		return true
	}
	return false
}

// blameStandardName reports what the program gave to a verb of the library, and not what that made of it.
func (c *clinic) blameStandardName() bool {
	i := slices.IndexFunc(c.Standard, func(call core.StandardCall) bool { return call.Depth >= c.outside })
	if i < 0 || c.Fatal || c.Kind == fault.Value || c.Depth == c.Standard[i].Depth+2 && c.Call.X == c.Standard[i].X && c.Call.Y == c.Standard[i].Y {
		return false
	}
	call := c.Standard[i]
	c.stand(slices.DeleteFunc(slices.Clone(c.Places), func(p core.Place) bool { return p.IsWithin(call) }))
	c.Call, c.Calls = call.Call, []core.Call{call.Call}
	c.Message = c.message()
	return true
}
