import type { JSX } from 'solid-js';
import { Dialog } from '../../widgets/dialog';
import './stack-up.css';

function Cross(props: { x: number; y: number }): JSX.Element {
  return <path d={`M${props.x - 5} ${props.y}h10M${props.x} ${props.y - 5}v10`} />;
}

/** A hole at the edge of its zone. Whatever its size, its wall comes just as near to true position. */
function Hole(props: { x: number; radius: number; zone: number; caption: string; note: string }): JSX.Element {
  return (
    <>
      <circle class="hole" cx={props.x + props.zone} cy={70} r={props.radius} />
      <circle class="zone" cx={props.x} cy={70} r={props.zone} />
      <Cross x={props.x + props.zone} y={70} />
      <text x={props.x + props.zone} y={146}>
        {props.caption}
      </text>
      <text class="note" x={props.x + props.zone} y={162}>
        {props.note}
      </text>
    </>
  );
}

export function BonusHelp(props: { close(): void }): JSX.Element {
  return (
    <Dialog title="Bonus and shift" size="medium" onCancel={() => props.close()}>
      <div class="bonus-help" role="group" aria-label="Help" tabindex="0" autofocus>
        <section>
          <h3>Bonus: where a hole may be made</h3>
          <svg
            viewBox="0 0 290 170"
            role="img"
            aria-label="The largest hole has a wider zone for its axis than the smallest."
          >
            <Hole x={56} radius={42} zone={10} caption="Smallest hole (MMC)" note="The zone" />
            <Hole x={190} radius={56} zone={24} caption="Largest hole" note="The zone plus the bonus" />
          </svg>
          <p>
            With Ⓜ in the frame, a hole that is made larger than its least size may lie further off, by as much as it is
            larger. It is fixed once <b>one part is made</b>.
          </p>
          <code>=POSITION(zone, hole, "MMC hole")</code>
        </section>
        <section>
          <h3>Shift: how loose parts may sit</h3>
          <svg viewBox="0 0 290 170" role="img" aria-label="A pin may sit anywhere in its hole.">
            <circle class="hole" cx={145} cy={70} r={56} />
            <circle class="pin elsewhere" cx={127} cy={70} r={38} />
            <circle class="pin" cx={163} cy={70} r={38} />
            <path d="M127 70h36M132 66l-5 4 5 4M158 66l5 4-5 4" />
            <text x={145} y={146}>
              A pin in its hole
            </text>
            <text class="note" x={145} y={162}>
              ± half of the clearance
            </text>
          </svg>
          <p>
            Clearance lets a part slide on its fastener, or on the gauge pin of a datum with Ⓜ. It is settled only when{' '}
            <b>two parts are put together</b>.
          </p>
          <code>=FLOAT(hole, pin)</code>
        </section>
        <p class="muted">
          A clearance hole usually gives both. Point both at the one cell that holds its size, and the worst case is
          that of a real part.
        </p>
      </div>
    </Dialog>
  );
}
