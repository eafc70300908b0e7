package core

import "github.com/jstep/jstep/interp/internal/fault"

// MaxFormDepth bounds the nesting of trains and derived verbs, so that code may recurse over forms.
const MaxFormDepth = 10_000

// Form is how a verb or modifier was written. One of Primitive, Name and Operands is set.
type Form struct {
	Primitive *Primitive
	// Name refers to whatever the name holds when the value is applied.
	Name *Name
	// Operator was applied to Operands. With no Operator, the Operands are a train.
	Operator *Modifier
	Operands []Value
	// Direct is the text of a direct definition, braces included. Its Operator is :.
	Direct string

	written  written
	depth    int32
	hasNames bool
	explicit bool
}

// FormOf returns the form of a verb or modifier, and nil for a noun.
func FormOf(value Value) *Form {
	switch value := value.(type) {
	case *Verb:
		return &value.Form
	case *Modifier:
		return &value.Form
	}
	return nil
}

// TrainForm returns the form of a train of two or three parts.
func TrainForm(parts ...Value) Form { return DerivedForm(nil, parts...) }

// DerivedForm returns the form of what a modifier made from its operands.
func DerivedForm(operator *Modifier, operands ...Value) Form {
	form := Form{Operator: operator, Operands: operands}
	if operator != nil {
		form.include(&operator.Form)
	}
	for _, operand := range operands {
		if inner := FormOf(operand); inner != nil {
			form.include(inner)
		}
	}
	form.depth++
	if form.depth > MaxFormDepth {
		panic(fault.Limit.With("trains and modifiers are nested more than %d deep", MaxFormDepth))
	}
	form.explicit = form.explicit || form.IsDefinition()
	return form
}

func (f *Form) include(inner *Form) {
	f.depth = max(f.depth, inner.depth)
	f.hasNames = f.hasNames || inner.HasNames()
	f.explicit = f.explicit || inner.explicit
}

func (f *Form) isSet() bool { return f.Primitive != nil || f.Name != nil || f.Operands != nil }

// HasNames reports whether a name, u. or v. stands anywhere in the form.
func (f *Form) HasNames() bool { return f.hasNames || f.Name != nil || f.IsAnchored() }

// Is reports whether the form is the primitive with this spelling.
func (f *Form) Is(spelling string) bool {
	return f.Primitive != nil && f.Primitive.Spelling == spelling
}

// IsWordOfJ reports whether the form is a primitive, and not a native of the standard library.
func (f *Form) IsWordOfJ() bool { return f.Primitive != nil && !f.Primitive.IsStandard() }

// DerivedBy reports whether the primitive modifier with this spelling made the form.
func (f *Form) DerivedBy(spelling string) bool { return f.Operator != nil && f.Operator.Is(spelling) }

// IsTrain reports whether the form is a hook, a fork or a modifier train.
func (f *Form) IsTrain() bool { return f.Operator == nil && f.Operands != nil }

// IsDefinition reports whether the form is an explicit definition, m : n.
func (f *Form) IsDefinition() bool {
	return f.DerivedBy(":") && FormOf(f.Operands[0]) == nil
}

// HasDefinition reports whether an explicit definition stands anywhere in the form.
func (f *Form) HasDefinition() bool { return f.explicit }

// runsText reports whether applying the value runs an explicit definition: its own, or that of the modifier that made it.
func (f *Form) runsText() bool {
	return f.IsDefinition() || f.Operator != nil && f.Operator.IsDefinition()
}
