package foreign

import (
	"cmp"
	"maps"
	"math"
	"runtime"
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
	"github.com/jstep/jstep/interp/internal/noun/format"
	"github.com/jstep/jstep/interp/internal/world/random"
)

// Settings come in pairs: an even number reads one, and the next sets it.

func settingRows() family {
	rows := family{
		0: query("Random Seed", func(t *core.Thread) *array.Array { return t.Random().Seed() }),
		1: {name: "Set Random Seed", monad: setSeed},
		2: query("Displays", func(t *core.Thread) *array.Array { return array.OfInts(t.Settings().Displays) }),
		3: setter("Set Displays", setDisplays),
		6: query("Box Characters", func(t *core.Thread) *array.Array {
			return array.OfString(string(t.Settings().Style.BoxCharacters[:]))
		}),
		7:  setter("Set Box Characters", setBoxCharacters),
		8:  query("Error Messages", errorNames),
		10: query("Print Precision", func(t *core.Thread) *array.Array { return array.OfInt(t.Settings().Style.Precision) }),
		11: setter("Set Print Precision", setPrecision),
		12: query("System Type", systemType),
		14: query("Version", func(*core.Thread) *array.Array { return array.OfString("j9.7.1/j64/" + runtime.GOOS + "/jstep") }),
		16: query("Box Alignment", func(t *core.Thread) *array.Array {
			return array.OfInts([]int{t.Settings().Style.Vertical, t.Settings().Style.Horizontal})
		}),
		17: setter("Set Box Alignment", setAlignment),
		18: query("Comparison Tolerance", func(t *core.Thread) *array.Array { return array.OfFloat(t.Settings().Tolerance) }),
		19: setter("Set Comparison Tolerance", setTolerance),
		26: query("Immex Phrase", func(t *core.Thread) *array.Array { return cmp.Or(t.Settings().Immex, array.EmptyList) }),
		27: command("Set Immex Phrase", func(t *core.Thread, y *array.Array) {
			y.NeedString("the phrase")
			core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.Immex = y })
		}),
		28: query("Immex Switch", func(t *core.Thread) *array.Array { return array.OfBool(t.Settings().RunsImmex).As(array.Int) }),
		29: command("Set Immex Switch", func(t *core.Thread, y *array.Array) {
			core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.RunsImmex = needFlag(y, "the setting") })
		}),
		34: query("Assertions", func(t *core.Thread) *array.Array { return array.OfBool(!t.Settings().SkipAssertions) }),
		35: command("Set Assertions", func(t *core.Thread, y *array.Array) {
			core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.SkipAssertions = !needFlag(y, "the setting") })
		}),
		36: query("Output Control", func(t *core.Thread) *array.Array {
			s := t.Settings().Style
			return array.OfInts([]int{s.LineEnding, s.LineLength, s.LinesBefore, s.LinesAfter})
		}),
		37: setter("Set Output Control", setOutputControl),
		42: query("Random Generator", func(*core.Thread) *array.Array { return array.OfInt(mersenneTwister) }),
		43: setter("Set Random Generator", chooseGenerator),
		44: query("Random State", randomState),
		45: {name: "Set Random State", monad: setRandomState},
	}
	addInertSettings(rows)
	return rows
}

// setter returns the row of a foreign that changes the settings. J answers these with an empty list.
func setter(name string, change func(s *core.Settings, y *array.Array)) row {
	return row{name: name, monad: func(t *core.Thread, y *array.Array) *array.Array {
		core.SessionOf(t).ChangeSettings(func(s *core.Settings) { change(s, y) })
		return array.EmptyList
	}}
}

// addInertSettings adds the settings that tune J's own engine. Scripts set them, and here they are only kept.
func addInertSettings(rows family) {
	for n, setting := range map[int]struct {
		name    string
		initial *array.Array
	}{
		4:  {"Name Caching", array.OfInt(0)},
		20: {"Memory Limit", array.OfInt(int64(1) << 62)},
		24: {"Security Level", array.OfInt(0)},
		32: {"Time Limit", array.OfInt(0)},
		38: {"Locale Table Sizes", array.OfInts([]int{3, 2})},
		40: {"Keeping of Comments", array.True},
		46: {"Break File", array.OfString("")},
		52: {"Assignment in Place", array.OfInt(1)},
	} {
		rows[n] = query(setting.name, func(t *core.Thread) *array.Array {
			return cmp.Or(t.Settings().Inert[n], setting.initial)
		})
		rows[n+1] = command("Set "+setting.name, func(t *core.Thread, y *array.Array) {
			inert := map[int]*array.Array{}
			maps.Copy(inert, t.Settings().Inert)
			inert[n] = y
			core.SessionOf(t).ChangeSettings(func(s *core.Settings) { s.Inert = inert })
		})
	}
}

func setSeed(t *core.Thread, y *array.Array) *array.Array {
	needList(y, "the seed")
	if y.IsEmpty() {
		panic(fault.Length.With("the seed cannot be empty"))
	}
	*t.Random() = random.Seeded(array.List(array.Int, y.NeedInts("the seed")).Reshaped(y.Shape()...))
	return array.EmptyList
}

const mersenneTwister = 2

func chooseGenerator(_ *core.Settings, y *array.Array) {
	switch number := y.NeedInt("the generator"); {
	case number < 0 || number > 4:
		panic(fault.Domain.With("the generator must be from 0 to 4, not %d", number))
	case number != mersenneTwister:
		panic(fault.Nonce.With("random generators other than the Mersenne Twister, number 2"))
	}
}

func randomState(t *core.Thread) *array.Array {
	used, words := t.Random().State()
	return array.OfBoxes(array.OfInt(mersenneTwister), array.OfInt(used), array.List(array.Int, words))
}

func setRandomState(t *core.Thread, y *array.Array) *array.Array {
	needList(y, "the state")
	if y.Type() != array.Boxed {
		panic(fault.Domain.With("the state must be boxes, as 9!:44 gives"))
	}
	if y.Len() != 3 {
		panic(fault.Length.With("the state must be three boxes, as 9!:44 gives"))
	}
	parts := y.Boxes()
	chooseGenerator(nil, parts[0])
	t.Random().Restore(parts[1], parts[2])
	return array.EmptyList
}

func setDisplays(s *core.Settings, y *array.Array) {
	needList(y, "the displays")
	s.Displays = nil
	for _, n := range y.NeedInts("the displays") {
		if n < 1 || n > 6 || n == 3 {
			panic(fault.Index.With("a display must be 1, 2, 4, 5 or 6, not %d", n))
		}
		if slices.Contains(s.Displays, int(n)) {
			panic(fault.Domain.With("display %d is asked for twice", n))
		}
		s.Displays = append(s.Displays, int(n))
	}
}

func setBoxCharacters(s *core.Settings, y *array.Array) {
	characters := needBytes(y)
	if len(characters) != len(s.Style.BoxCharacters) {
		panic(fault.Length.With("boxes are drawn with 11 characters, not %d", len(characters)))
	}
	s.Style.BoxCharacters = [11]byte(characters)
}

func setPrecision(s *core.Settings, y *array.Array) {
	digits := y.NeedInt("the precision")
	if digits < 1 {
		panic(fault.Domain.With("the precision must be at least 1"))
	}
	if digits > format.MaxPrecision {
		panic(fault.Limit.With("the precision can be at most %d", format.MaxPrecision))
	}
	s.Style.Precision = digits
}

func setAlignment(s *core.Settings, y *array.Array) {
	needList(y, "the alignment")
	if !y.IsAtom() && y.Len() != 2 {
		panic(fault.Length.With("the alignment must be two numbers: vertical and horizontal"))
	}
	places := y.NeedInts("the alignment")
	if slices.Min(places) < 0 || slices.Max(places) > 2 {
		panic(fault.Domain.With("an alignment must be 0, 1 or 2"))
	}
	s.Style.Vertical, s.Style.Horizontal = int(places[0]), int(places[len(places)-1])
}

func setTolerance(s *core.Settings, y *array.Array) {
	if !y.IsAtom() {
		panic(fault.Rank.With("the tolerance must be an atom"))
	}
	s.Tolerance = y.NeedFloats("the tolerance")[0]
	if !(s.Tolerance >= 0 && s.Tolerance < 0x1p-34) {
		panic(fault.Domain.With("the tolerance must be at least 0 and less than 2^_34"))
	}
}

func setOutputControl(s *core.Settings, y *array.Array) {
	needList(y, "the output control")
	if y.Len() != 4 {
		panic(fault.Length.With("the output control must be four numbers, as 9!:36 gives"))
	}
	n := y.NeedInts("the output control")
	if n[0] < 0 || n[0] > 2 {
		panic(fault.Index.With("the line ending must be 0, 1 or 2"))
	}
	if slices.Min(n) < 0 {
		panic(fault.Domain.With("the limits of output cannot be negative"))
	}
	limit := func(i int) int { return int(min(n[i], math.MaxInt32)) }
	s.Style.LineEnding, s.Style.LineLength, s.Style.LinesBefore, s.Style.LinesAfter = limit(0), limit(1), limit(2), limit(3)
}

func errorNames(*core.Thread) *array.Array {
	var names []string
	for kind := fault.Interrupt; kind <= fault.Untimely; kind++ {
		names = append(names, kind.String())
	}
	return array.OfStrings(names)
}

func systemType(*core.Thread) *array.Array {
	const unix, windows = 5, 6
	if runtime.GOOS == "windows" {
		return array.OfInt(windows)
	}
	return array.OfInt(unix)
}
