package vocabulary

// Reference is what there is to say of a primitive beyond its row: examples, and its page in NuVoc.
type Reference struct {
	Spelling string
	// Kind, if set, is the summary of the verbs that this is for, as some modifiers make several kinds.
	Kind string
	// Monad and Dyad use the primitive, or the verb that it makes, with one argument and with two. Either may be missing.
	Monad, Dyad Example

	page        string
	hasDyadPart bool
}

// Example is a sentence, and its result as it is written on one line.
type Example struct{ Sentence, Result string }

// References returns them all.
func References() []Reference { return references[:] }

// ReferenceFor returns the reference for a kind of verb that a primitive makes, or else the primitive's first.
func ReferenceFor(spelling, kind string) (first Reference, found bool) {
	for i := range references {
		switch r := &references[i]; {
		case r.Spelling != spelling:
		case r.Kind == kind:
			return *r, true
		case !found:
			first, found = *r, true
		}
	}
	return first, found
}

// Address returns that of the page in NuVoc, or of its part about the dyad.
func (r Reference) Address(ofDyad bool) string {
	address := "https://code.jsoftware.com/wiki/Vocabulary/" + r.page
	if ofDyad && r.hasDyadPart {
		return address + "#dyadic"
	}
	return address
}
