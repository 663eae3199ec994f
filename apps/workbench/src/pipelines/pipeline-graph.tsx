import { CircleAlert, FileInput, FileOutput, ListX, WandSparkles, Zap } from 'lucide-react';
import type { ReactNode } from 'react';

import type { PipelineProblem } from '../api/pipelines';
import type { Run } from '../api/runs';
import { classes, counted } from '../ui/format';
import { placeStages } from './graph-layout';
import type { PipelineConfig, Stage } from './pipeline-config';
import { concerns } from './use-pipeline-draft';

const NODE = { width: 148, height: 52 };
const GAP = { across: 28, down: 16 };
const ICONS = new Map([
  ['batchsource', FileInput],
  ['batchsink', FileOutput],
  ['transform', WandSparkles],
  ['errortransform', ListX],
]);

interface PipelineGraphProps {
  readonly config: PipelineConfig;
  readonly problems: readonly PipelineProblem[];
  readonly run?: Run;
  readonly selected?: string;
  readonly onSelect: (stage: string) => void;
}

export function PipelineGraph(props: PipelineGraphProps): ReactNode {
  const { config, problems, run, selected, onSelect } = props;
  const places = placeStages(config);
  const cornerOf = (name: string): { left: number; top: number } => {
    const { column = 0, row = 0 } = places.get(name) ?? {};
    return { left: column * (NODE.width + GAP.across), top: row * (NODE.height + GAP.down) };
  };
  const corners = config.stages.map(({ name }) => cornerOf(name));
  const width = Math.max(...corners.map(({ left }) => left)) + NODE.width;
  const height = Math.max(...corners.map(({ top }) => top)) + NODE.height;

  const edgeOf = ({ from, to }: PipelineConfig['connections'][number], key: number): ReactNode => {
    const [startX, startY] = [
      cornerOf(from).left + NODE.width,
      cornerOf(from).top + NODE.height / 2,
    ];
    const [endX, endY] = [cornerOf(to).left, cornerOf(to).top + NODE.height / 2];
    const bend = (startX + endX) / 2;
    const curve = `M${startX} ${startY}C${bend} ${startY} ${bend - 6} ${endY} ${endX - 2} ${endY}`;
    const carriesErrors = config.stages.some(
      ({ name, plugin }) => name === to && plugin.type === 'errortransform',
    );
    const arrow = 'm-4 -4l4 4l-4 4';
    return <path key={key} className={classes(carriesErrors && 'errors')} d={curve + arrow} />;
  };

  const nodeOf = ({ name, plugin }: Stage): ReactNode => {
    const own = problems.filter((problem) => concerns(problem, name));
    const isFailing = own.length > 0 || run?.failure?.stage === name;
    const Icon = isFailing ? CircleAlert : (ICONS.get(plugin.type) ?? Zap);
    const records = run?.stages.find((each) => each.name === name)?.records;
    const count = records && plugin.type !== 'action' ? counted(records.out, 'row') : plugin.name;
    return (
      <button
        key={name}
        type="button"
        className={classes('graph-node', isFailing && 'failing')}
        style={{ ...cornerOf(name), ...NODE }}
        aria-pressed={name === selected}
        title={`${plugin.name} (${plugin.type})`}
        onClick={() => onSelect(name)}
      >
        <Icon aria-hidden />
        <strong className="clipped">{name}</strong>
        <span className="hint clipped">
          {own.length > 0 ? counted(own.length, 'problem') : count}
        </span>
      </button>
    );
  };

  return (
    <section className="card graph" aria-label="Stages">
      <div style={{ width, height }}>
        <svg width={width} height={height} aria-hidden>
          {config.connections.map(edgeOf)}
        </svg>
        {config.stages.map(nodeOf)}
      </div>
    </section>
  );
}
