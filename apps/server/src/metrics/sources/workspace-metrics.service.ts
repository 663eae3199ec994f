import { Injectable } from '@nestjs/common';

import type { Workspace } from '../../workspaces/workspace.entity';
import { contextOfWorkspace } from '../contexts';
import { MetricRecorder } from '../store/metric-recorder.service';

/** Counts the uses of a workspace's data, by CDAP's names for a dataset. */
@Injectable()
export class WorkspaceMetrics {
  constructor(private readonly recorder: MetricRecorder) {}

  countRead(workspace: Workspace): void {
    const context = contextOfWorkspace(workspace);
    this.recorder.count(context, 'system.store.reads');
    this.recorder.count(context, 'system.store.ops');
  }

  countWrite(workspace: Workspace, bytes: number): void {
    const context = contextOfWorkspace(workspace);
    this.recorder.count(context, 'system.store.writes');
    this.recorder.count(context, 'system.store.ops');
    this.recorder.count(context, 'system.store.bytes', bytes);
    this.recorder.set(context, 'system.store.size', bytes);
  }
}
