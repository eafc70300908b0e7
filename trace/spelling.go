package trace

import "github.com/jstep/jstep/interp"

// spellingKey is values side by side, in the state in which they are put together.
type spellingKey struct {
	state  interp.State
	values [3]interp.Value
}

// maxSpellings is more than the steps on one screen.
const maxSpellings = 256

// terms spells the first and last steps of an application as its caller does, so that all of them read alike.
func (r *liveRecord) terms(s Step) []string {
	key, values := spellingKey{state: r.event.State()}, s.values()
	switch {
	case s.Kind == interp.Enter || s.Kind == interp.Leave:
		key.state = r.caller
	case s.before != nil && s.Kind != interp.Call:
		key.state, _ = s.before.State()
	}
	for i, v := range values {
		key.values[i] = v.live
	}
	return r.recorder.spell(key, len(values))
}

// spell remembers its answers, as finding one may run J.
func (r *recorder) spell(key spellingKey, count int) []string {
	r.mutex.Lock()
	texts, known := r.spellings[key]
	r.mutex.Unlock()
	if known || count == 0 {
		return texts
	}
	texts = key.state.Spell(MaxLine, key.values[:count]...)
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.spellings == nil || len(r.spellings) == maxSpellings {
		r.spellings = map[spellingKey][]string{}
	}
	r.spellings[key] = texts
	return texts
}
