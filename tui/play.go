package tui

import (
	"fmt"
	"math"
	"time"

	"github.com/jstep/jstep/tui/internal/draw"

	tea "github.com/charmbracelet/bubbletea"
)

// speeds are in steps a second.
var speeds = []float64{0.5, 1, 2, 4, 8, 16, 32}

// player is autoplay.
type player struct {
	direction int // 0 when paused
	speed     int
	round     int // tells the ticks of this play from those of an earlier one
}

type playTick struct {
	debugger *debugger
	round    int
}

func newPlayer() player { return player{speed: 2} }

func (p *player) pauseUnless(keep bool) {
	if !keep {
		p.direction = 0
	}
}

func (p *player) pace() string { return fmt.Sprintf("%g/s", speeds[p.speed]) }

// status is empty while it is paused.
func (p *player) status() string {
	return map[int]string{-1: "◀ " + p.pace(), 1: "▶ " + p.pace()}[p.direction]
}

// play starts playing in a direction, or pauses if it already is.
func (d *debugger) play(direction int) {
	if d.player.direction == direction || d.player.direction != 0 && direction > 0 {
		d.player.direction = 0
		return
	}
	d.byEvent()
	if d.calls.isCallerSelected() {
		d.selectCall(math.MaxInt)
	}
	d.player.direction = direction
	d.scheduleTick()
}

func (d *debugger) playFromEnd() {
	d.toEnd(1)
	d.play(-1)
}

func (d *debugger) changeSpeed(direction int) {
	d.player.speed = draw.Clamp(d.player.speed+direction, 0, len(speeds)-1)
	if d.player.direction == 0 {
		d.say("autoplay at " + d.player.pace() + " · space plays")
	}
}

func (d *debugger) scheduleTick() {
	d.player.round++
	tick := playTick{d, d.player.round}
	pause := time.Duration(float64(time.Second) / speeds[d.player.speed])
	d.later(tea.Tick(pause, func(time.Time) tea.Msg { return tick }))
}

func (d *debugger) playOn(tick playTick) {
	direction := d.player.direction
	switch {
	case tick.round != d.player.round || direction == 0:
	case d.worker.busy():
		d.scheduleTick()
	default:
		d.run(d.engine.Seek, d.cursor.Step().Index+direction, func() {
			if direction > 0 && d.cursor.AtEnd() || direction < 0 && d.cursor.Step().Index == 0 {
				d.player.direction = 0
			} else {
				d.scheduleTick()
			}
		})
	}
}
