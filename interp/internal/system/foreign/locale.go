package foreign

import (
	"slices"

	"github.com/jstep/jstep/interp/internal/core"
	"github.com/jstep/jstep/interp/internal/fault"
	"github.com/jstep/jstep/interp/internal/noun/array"
)

func localeRows() family {
	return family{
		0: {name: "Locale Class", ranks: ranks(0, all, all), monad: localeKind},
		1: {name: "Locale List", monad: localeList, dyad: localeListByLetter},
		2: {name: "Locale Path", ranks: ranks(0, 1, 0), monad: localePath, dyad: setLocalePath},
		3: {
			name: "Create Locale", ranks: ranks(all, 0, all), dyad: createLocale,
			monad: func(t *core.Thread, y *array.Array) *array.Array { return createLocale(t, array.False, y) },
		},
		5:  query("Current Locale", func(t *core.Thread) *array.Array { return boxedLocale(core.SessionOf(t).Locale) }),
		55: {name: "Erase Locale", ranks: ranks(0, all, all), monad: eraseLocale},
	}
}

func boxedLocale(locale core.NameID) *array.Array { return array.Box(array.OfString(locale.String())) }

func isNumbered(locale string) bool { return locale[0] <= '9' }

// needLocale returns the locale that an atom names, which need not exist.
func needLocale(y *array.Array) core.NameID {
	if locale, ok := core.LocaleNamedBy(y); ok {
		return locale
	}
	name := boxedString(y, "the name of a locale")
	if name == "" {
		panic(fault.Length.With("the name of a locale cannot be empty"))
	}
	panic(fault.IllFormedName.With("%s cannot name a locale", name))
}

// EnterLocale makes current the locale that y names, boxed or not, creating it if need be.
func EnterLocale(t *core.Thread, y *array.Array) *array.Array {
	if y.Type().IsText() && !y.IsEmpty() {
		y = array.Box(y)
	}
	if y.Len() != 1 {
		panic(fault.Rank.With("the argument must name one locale, not %d", y.Len()))
	}
	locale := needLocale(y.AtomAt(0))
	core.SessionOf(t).NeedLocale(locale)
	core.SessionOf(t).Locale = locale
	return array.EmptyTable
}

// localeKind is 18!:0: 0 for a named locale, 1 for a numbered one, _1 for none and _2 for a bad name.
func localeKind(t *core.Thread, y *array.Array) *array.Array {
	locale, ok := core.LocaleNamedBy(y)
	switch {
	case !ok && boxedString(y, "the name of a locale") != "":
		return array.OfInt(invalidName)
	case !core.SessionOf(t).HasLocale(needLocale(y)):
		return array.OfInt(undefinedName)
	case isNumbered(locale.String()):
		return array.OfInt(1)
	}
	return array.OfInt(0)
}

func localesOf(t *core.Thread, y *array.Array) []string {
	kinds := y.NeedBools("the kinds of locale")
	named, numbered := slices.Contains(kinds, 0), slices.Contains(kinds, 1)
	return slices.DeleteFunc(core.SessionOf(t).Locales(), func(name string) bool {
		return isNumbered(name) && !numbered || !isNumbered(name) && !named
	})
}

func localeList(t *core.Thread, y *array.Array) *array.Array { return array.OfStrings(localesOf(t, y)) }

func localeListByLetter(t *core.Thread, x, y *array.Array) *array.Array {
	return startingWith(x, localesOf(t, y))
}

func localePath(t *core.Thread, y *array.Array) *array.Array {
	locale := needLocale(y)
	core.SessionOf(t).NeedLocale(locale)
	var names []string
	for _, next := range core.SessionOf(t).Path(locale) {
		names = append(names, next.String())
	}
	return array.OfStrings(names)
}

func setLocalePath(t *core.Thread, x, y *array.Array) *array.Array {
	locales := make([]core.NameID, x.Len())
	for i := range locales {
		locales[i] = needLocale(x.AtomAt(i))
		core.SessionOf(t).NeedLocale(locales[i])
	}
	core.SessionOf(t).SetPath(needLocale(y), locales)
	return array.EmptyTable
}

// createLocale is 18!:3: a numbered locale for an empty y, and otherwise the one named, which must hold nothing.
// In J, x sizes a hash table. Here only its sign counts: a negative x makes a named locale that can be erased.
func createLocale(t *core.Thread, x, y *array.Array) *array.Array {
	erasable := x.NeedInt("the size of a locale") < 0
	session := core.SessionOf(t)
	if y.IsEmpty() {
		if erasable {
			panic(fault.Domain.With("only a named locale can have a negative size"))
		}
		return boxedLocale(session.NewNumberedLocale())
	}
	if y.Type() != array.Boxed || y.Len() != 1 {
		panic(fault.Domain.With("the argument must be empty, or the boxed name of a locale"))
	}
	locale := needLocale(y)
	if len(session.PublicNames(locale)) > 0 {
		panic(fault.Locale.With("locale %s is already in use", locale))
	}
	session.SetErasable(locale, erasable && locale != core.BaseLocale || isNumbered(locale.String()))
	return boxedLocale(locale)
}

func eraseLocale(t *core.Thread, y *array.Array) *array.Array {
	core.SessionOf(t).EraseLocale(needLocale(y))
	return array.True
}
