import { Module } from '@nestjs/common';

import { BlobSweeper } from './blob-sweeper.service';
import { BlobsService } from './blobs.service';

@Module({ providers: [BlobsService, BlobSweeper], exports: [BlobsService, BlobSweeper] })
export class BlobsModule {}
