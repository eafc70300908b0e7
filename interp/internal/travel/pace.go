package travel

import (
	"math"
	"time"

	"github.com/jstep/jstep/interp/internal/core"
)

// Endless is a moment that no level reaches.
const Endless = core.Moment(math.MaxInt / 2)

// pace chooses the pieces of one level that are observed.
type pace struct {
	// next is the index after the latest event that was observed.
	next int
	// On the way to the goal, a piece is observed each time that the distance has halved.
	goal, halfway int

	// The latest piece was a run of this site, begun at this clock.
	site       *site
	began      int64
	isObserved bool
}

func (p *pace) headFor(goal int) { p.goal, p.halfway = goal, p.next+(goal-p.next)/2 }

// isNear reports whether a piece may have the event with an index, or the one before it.
func isNear(piece core.Piece, index int) bool {
	return piece.Index <= index && index <= piece.Index+piece.MaxEvents()+1
}

// quietUntil returns how far control words may be skipped after a piece that is, with an index that is wanted.
func quietUntil(piece core.Piece, wanted int) int {
	const most = 512 // so that a run is not long out of touch
	if wanted < piece.Index {
		return piece.Index + most
	}
	return max(piece.Index+1, min(piece.Index+most, wanted-2))
}

// hasHalved passes the halfway point, unless the piece only returns.
func (p *pace) hasHalved(piece core.Piece, s *sampler) bool {
	if piece.Index < p.halfway || piece.Index >= p.goal || !s.isWorthASnapshot(p.goal-piece.Index) {
		return false
	}
	if piece.Kind != core.Return {
		p.halfway = piece.Index + (p.goal-piece.Index)/2
	}
	return true
}

// site is a sentence or a verb, with how often it has run in a level that is observed.
type site struct {
	sentence *core.Sentence
	operator core.Value
	// It is observed when its runs have come to due.
	runs, due int
	// sentences are those that its latest run took, with any that were skipped unasked after it.
	sentences int64
}

// sampler chooses which runs of each site to observe, so that little is run again to get from one to any other.
type sampler struct {
	driver    core.Driver
	sentences map[*core.Sentence]*site
	operators map[core.Value]*site
	// Observing a piece takes a credit. They are earned by the time spent running.
	credit, earned int
	start          time.Time
	startClock     int64
	steep          int // a depth
}

const (
	firstCredit = 600
	// A piece costs some microseconds to observe, with the levels that it opens.
	timeForCredit = 40 * time.Microsecond
	// So much can be copied to fresh memory in a small part of that time, and in the time of a skipped event.
	bytesForCredit, bytesForEvent = 2 << 10, 16
	// So far down, it costs more. A recursion is then observed only if its calls are slow: for the rest, landings will do.
	steepLevels, steepCost = 32, 32
	// After a short run, a site rests for this part of its runs so far.
	rest = 8
	// A run is long if it has this part of all the sentences so far, and at least so many.
	longPart, leastLong = 32, 256
	maxSites            = 1 << 14
)

func newSampler(t *core.Thread, clock int64, depth int) sampler {
	return sampler{
		driver: core.DriverOf(t), sentences: map[*core.Sentence]*site{}, operators: map[core.Value]*site{},
		credit: firstCredit, start: time.Now(), startClock: clock, steep: depth + steepLevels,
	}
}

// wants reports whether to observe a sentence or a call. Of a return, it reports whether to observe the next call, if that is alike.
func (s *sampler) wants(p *pace, piece core.Piece) bool {
	s.settle(p)
	site := s.siteOf(piece, p.site)
	if piece.Kind == core.Return {
		return site.runs >= site.due
	}
	p.site, p.began = site, s.driver.Clock()
	p.isObserved = site.runs >= site.due
	site.runs++
	if p.isObserved && !s.spend(piece, site.runs == 1) {
		p.isObserved, site.due = false, site.runs+site.runs/rest
	}
	return p.isObserved
}

// settle learns from the level's latest piece, which is over. Until then a recursion finds its site still due.
func (s *sampler) settle(p *pace) {
	now := s.driver.Clock()
	switch took := now - p.began; {
	case p.site == nil:
	case took >= leastLong && took >= (now-s.startClock)/longPart:
		p.site.due = 0
	case p.isObserved:
		p.site.due = p.site.runs + p.site.runs/rest
	}
	if p.site != nil && now > p.began {
		p.site.sentences = now - p.began
	}
	p.began, p.isObserved = now, false
}

// isRoutine reports whether the latest piece is a sentence, or the return of a call, that has often run, and calls next to nothing.
// Most of its runs then go uncounted, which leaves the samples as far apart in proportion.
func (p *pace) isRoutine(piece core.Piece) bool {
	const often, little = 256, 128
	return (piece.Kind == core.Begin || piece.Kind == core.Return) && p.site != nil && p.site.runs > often && p.site.sentences < little
}

func (s *sampler) spend(piece core.Piece, isFirstRun bool) bool {
	cost := 1
	if piece.Depth >= s.steep {
		cost = steepCost
	}
	if !isFirstRun {
		cost += s.driver.SnapshotCost() / bytesForCredit
	}
	if s.credit < cost {
		earned := int(time.Since(s.start) / timeForCredit)
		s.credit, s.earned = s.credit+earned-s.earned, earned
	}
	if s.credit < cost {
		return false
	}
	s.credit -= cost
	return true
}

// isWorthASnapshot reports whether to run so many events again would take longer than the copying that a snapshot leads to.
func (s *sampler) isWorthASnapshot(events int) bool {
	return events >= s.driver.SnapshotCost()/bytesForEvent
}

func (s *sampler) siteOf(piece core.Piece, latest *site) *site {
	if piece.Sentence != nil {
		if latest != nil && latest.sentence == piece.Sentence {
			return latest
		}
		found := siteIn(s.sentences, piece.Sentence)
		found.sentence = piece.Sentence
		return found
	}
	operator := piece.Call.Operator
	if latest != nil && latest.operator == operator {
		return latest
	}
	found := siteIn(s.operators, operator)
	found.operator = operator
	return found
}

func siteIn[K comparable](sites map[K]*site, key K) *site {
	found := sites[key]
	if found == nil {
		if len(sites) == maxSites {
			clear(sites)
		}
		found = new(site)
		sites[key] = found
	}
	return found
}

// Blind returns an observer that skips all it can, and ignores the rest.
func Blind() *core.Observer {
	return &core.Observer{Yield: func(*core.Event) bool { return true }, Skips: func(core.Piece) (int, bool) { return math.MaxInt, false }}
}
