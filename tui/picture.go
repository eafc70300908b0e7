package tui

import (
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/jstep/jstep/interp/output"
	"github.com/jstep/jstep/themes"
	"github.com/jstep/jstep/tui/internal/chart"
	"github.com/jstep/jstep/tui/internal/draw"
)

// gallery draws pictures, and keeps those drawn lately, since most frames show the same ones again.
type gallery struct {
	profile termenv.Profile
	drawn   map[drawing][]draw.Line
}

type drawing struct {
	picture *output.Picture
	space   chart.Space
}

const maxDrawings = 16

func newGallery(theme themes.Theme) gallery {
	return gallery{profile: chart.ProfileFor(theme, lipgloss.ColorProfile())}
}

func (g *gallery) space(width, height int) chart.Space {
	return chart.Space{Width: width, Height: height, Profile: g.profile}
}

func (g *gallery) draw(p *output.Picture, space chart.Space) []draw.Line {
	key := drawing{p, space}
	if g.drawn[key] == nil {
		if len(g.drawn)%maxDrawings == 0 {
			g.drawn = map[drawing][]draw.Line{}
		}
		for _, row := range chart.Draw(p, space) {
			g.drawn[key] = append(g.drawn[key], draw.Line{draw.Styled.Text(row)})
		}
	}
	return g.drawn[key]
}
