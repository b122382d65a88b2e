import { PALETTES } from '../../view/palette.js';
import { theme } from '../state/theme.js';
import { brush, chooseBrush, isOffered, tool } from './active-tool.js';
import { BRUSHES, TOOLS } from './toolbox.js';

/** They are in view with Select too, so that a newcomer sees how to paint an exit or a teacher. */
export function Brushes() {
  const paints = 'paints' in TOOLS[tool.value];
  if (!paints && tool.value !== 'select') return null;
  return (
    <fieldset class="chips brushes" aria-label="Brush">
      {BRUSHES.filter(isOffered).map((each) => (
        <button
          key={each.label}
          type="button"
          aria-label={each.label}
          aria-pressed={paints && each === brush.value}
          title={`${each.label} (${BRUSHES.indexOf(each) + 1})`}
          onClick={() => chooseBrush(each)}
        >
          <span
            class={each.round ? 'swatch round' : 'swatch'}
            style={{ background: PALETTES[theme.value][each.colour] }}
          />
          <span class="brush-name">{each.label}</span>
        </button>
      ))}
    </fieldset>
  );
}
