import { MEBIBYTE } from '@drover/formats/limits';
import { ConnectionError } from '@drover/runner/connections/connection-error';

import type { SinkContext } from '../contract/contexts';
import { folderExists } from './local-folder';
import { objectNamed, type S3Files } from './s3-files';
import { type StagedFolder, SUCCESS_FILE } from './store';

const SMALLEST_PART = 8 * MEBIBYTE;
/** An upload has at most 10,000 parts, so they grow: by this many, each is larger by the smallest. */
const PARTS_PER_SIZE = 500;

/**
 * Writes one object as a multipart upload, which no reader sees until it is completed, and then the
 * manifest `_SUCCESS`, which lists it. The folder counts as published once that exists.
 */
export class S3Folder implements StagedFolder {
  readonly file: string;
  wasPublished = false;
  private waiting: Uint8Array[] = [];
  private waitingBytes = 0;
  private uploadId: string | undefined;
  private readonly parts: { PartNumber: number; ETag?: string }[] = [];

  private constructor(
    private readonly files: S3Files,
    private readonly target: string,
    private readonly part: string,
    private readonly context: SinkContext,
  ) {
    this.file = files.addressOf(`${target}/${part}`);
  }

  static async stage(
    files: S3Files,
    target: string,
    part: string,
    context: SinkContext,
  ): Promise<S3Folder> {
    const folder = new S3Folder(files, target, part, context);
    const names = await folder.namesInFolder();
    folder.wasPublished = names.includes(part) && names.includes(SUCCESS_FILE);
    if (folder.wasPublished) return folder;
    if (names.some((name) => name !== part)) throw folderExists(files.addressOf(target));

    if (names.length > 0) await folder.remove(part);
    const deadUpload = await context.readCheckpoint();
    // It may have been completed, or the store may have cleared it.
    if (deadUpload) await folder.abort(deadUpload).catch(() => undefined);
    return folder;
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.waiting.push(bytes);
    this.waitingBytes += bytes.length;
    const partSize = SMALLEST_PART * (1 + Math.floor(this.parts.length / PARTS_PER_SIZE));
    if (this.waitingBytes >= partSize) await this.uploadPart();
  }

  async finish(): Promise<void> {
    if (this.uploadId !== undefined && this.waitingBytes > 0) await this.uploadPart();
    if ((await this.namesInFolder()).length > 0)
      throw folderExists(this.files.addressOf(this.target));
  }

  async publish(): Promise<void> {
    const { uploadId: UploadId, parts: Parts, context } = this;
    if (UploadId === undefined) {
      await this.put(this.part, Buffer.concat(this.waiting));
    } else {
      const request = { ...this.objectOf(this.part), UploadId, MultipartUpload: { Parts } };
      await this.call((s3, options) => s3.completeMultipartUpload(request, options));
      this.uploadId = undefined;
    }
    try {
      await this.put(
        SUCCESS_FILE,
        Buffer.from(`${JSON.stringify({ runId: context.runId, files: [this.part] })}\n`),
      );
    } catch (error) {
      await this.remove(this.part).catch(() => undefined);
      throw error;
    }
  }

  async unpublish(): Promise<void> {
    await this.remove(SUCCESS_FILE);
    await this.remove(this.part);
  }

  async discard(): Promise<void> {
    if (this.uploadId !== undefined) await this.abort(this.uploadId);
  }

  /** Less the empty name, which only marks a folder. */
  private async namesInFolder(): Promise<string[]> {
    return (await this.files.firstKeysUnder(this.target, 4)).filter((name) => name !== '');
  }

  private async uploadPart(): Promise<void> {
    const object = this.objectOf(this.part);
    if (this.uploadId === undefined) {
      const { UploadId = '' } = await this.call((s3, options) =>
        s3.createMultipartUpload(object, options),
      );
      this.uploadId = UploadId;
      await this.context.writeCheckpoint(UploadId);
    }
    const PartNumber = this.parts.length + 1;
    const request = {
      ...object,
      UploadId: this.uploadId,
      PartNumber,
      Body: Buffer.concat(this.waiting),
    };
    this.waiting = [];
    this.waitingBytes = 0;
    const { ETag } = await this.call((s3, options) => s3.uploadPart(request, options));
    this.parts.push({ PartNumber, ETag });
  }

  private async put(name: string, Body: Buffer): Promise<void> {
    await this.call((s3, options) => s3.putObject({ ...this.objectOf(name), Body }, options));
  }

  private async remove(name: string): Promise<void> {
    await this.call((s3, options) => s3.deleteObject(this.objectOf(name), options));
  }

  private async abort(UploadId: string): Promise<void> {
    await this.call((s3, options) =>
      s3.abortMultipartUpload({ ...this.objectOf(this.part), UploadId }, options),
    );
  }

  private objectOf(name: string): { Bucket: string; Key: string } {
    const { bucket, key } = objectNamed(`${this.target}/${name}`);
    return { Bucket: bucket, Key: key };
  }

  private async call<Result>(work: Parameters<typeof this.files.call<Result>>[1]): Promise<Result> {
    try {
      return await this.files.call(this.target, work);
    } catch (error) {
      if (!(error instanceof ConnectionError)) throw error;
      throw new ConnectionError(
        error.message.replace(/^Cannot read (.+?) from /, 'Cannot write $1 to '),
        error.details,
      );
    }
  }
}
