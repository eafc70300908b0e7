package core

// Part says what a call is for within the verb that makes it.
type Part struct {
	Role Role
	// Operand is the position of the called verb in Form.Operands, counting
	// from 1. It can be left 0 unless the same verb stands in two positions.
	Operand int
	// Index counts the calls of this role from 0, and Of is their number: Uncounted
	// if that is not yet known, and 0 for a call that is the only one of its role.
	Index, Of int
	// X and Y are the parts of the calling verb's own arguments that the call works on.
	X, Y Region
	// Scatter, if set, finds them where they are not one run each.
	Scatter *Scatter
}

// Scatter returns the first MaxRuns runs of atoms that the call with an index works on. It may be asked on any goroutine.
type Scatter func(index int) (x, y []Region)

// MaxRuns are more than fit on a screen.
const MaxRuns = 200

// Uncounted is the Of of calls that go on until something stops them.
const Uncounted = -1

// Region is a run of atoms in row-major order. The zero Region marks nothing.
type Region struct{ First, Count int }

// Role is a few words that complete "this call is the …", such as "prefix" or "left tine".
type Role string

// The roles that core itself gives.
const (
	Cell     Role = "cell"
	FillCell Role = "fill cell"
)

// Label describes the next call that the running verb makes. It costs one
// check when nobody observes. A FillCell label is not replaced by a later one.
func (t *Thread) Label(part Part) {
	if t.observation != nil && t.observation.part.Role != FillCell {
		t.observation.part = part
	}
}

// Observed reports whether the calls that the running verb makes are being shown.
func (t *Thread) Observed() bool { return t.observation != nil }

// MaySpareCalls reports whether the running verb may do the work of a simple operand without applying it.
func (t *Thread) MaySpareCalls() bool {
	return t.observation == nil && (t.probe == nil || t.probe.Applied == nil) && !t.controls.NoFastPaths
}

// Unobserved runs work that is no step of the running verb.
func (t *Thread) Unobserved(work func()) {
	observation, probe, clock, careFrom := t.observation, t.probe, t.clock, t.careFrom
	t.observation, t.probe, t.careFrom = nil, nil, noStairs.careFrom
	work()
	t.observation, t.probe, t.clock, t.careFrom = observation, probe, clock, careFrom
}
