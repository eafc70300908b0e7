package trace

import (
	"context"
	"errors"
	"strings"

	"github.com/jstep/jstep/interp"
	"github.com/jstep/jstep/interp/output"
)

// ErrReplay is the answer to anything that would run J in a replayed trace.
var ErrReplay = errors.New("a saved trace runs no J")

// Evaluation is what a sentence gave, what it printed, and the last picture that it drew.
type Evaluation struct {
	Value   Value
	Printed string
	Picture *output.Picture
}

// Evaluate runs a sentence against the step's Names, and changes nothing.
// The error is an *interp.Error, or the context's if a long operation had to be left behind.
func (s Step) Evaluate(ctx context.Context, sentence string) (Evaluation, error) {
	state, ok := s.State()
	if !ok {
		// A lone name needs no J.
		if value := s.Lookup(strings.TrimSpace(sentence)); value.Exists() {
			return Evaluation{Value: value}, nil
		}
		return Evaluation{}, ErrReplay
	}
	for _, argument := range s.arguments().names() {
		state = state.WithPrivate(argument.Name, argument.Value.live)
	}
	e, err := evaluate(ctx, state, sentence)
	e.Value = e.Value.Precise(s.precise)
	return e, err
}

// Preview is Evaluate without the picture.
func (s Step) Preview(ctx context.Context, sentence string) (Value, string, error) {
	e, err := s.Evaluate(ctx, sentence)
	return e.Value, e.Printed, err
}

func evaluate(ctx context.Context, state interp.State, sentence string) (Evaluation, error) {
	var e Evaluation
	var err error
	if !inBackground(func() { e.Value.live, e.Printed, e.Picture, err = state.PreviewDrawing(ctx, sentence) }).wait(ctx) {
		return Evaluation{}, ctx.Err()
	}
	return e, err
}
