import { Controller, Get, Req, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';

import { PageService } from './page.service';

/** The page keeps its state after the `#`, so every other path stays the API's. */
@ApiExcludeController()
@Controller()
export class PageController {
  constructor(private readonly pages: PageService) {}

  @Get()
  async page(@Res() reply: FastifyReply): Promise<void> {
    const { html, policy } = await this.pages.page();
    await reply
      .headers({
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': policy,
        'cache-control': 'no-store',
        'referrer-policy': 'same-origin',
        'x-content-type-options': 'nosniff',
      })
      .send(html);
  }

  @Get('assets/:name')
  async asset(
    @Req() { params, headers }: FastifyRequest<{ Params: { name: string } }>,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { mediaType, bytes, gzipped } = await this.pages.asset(params.name);
    const encodings = headers['accept-encoding'] ?? '';
    const takesGzip = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?(?![.\d]))/.test(encodings);
    await reply
      .headers({
        'content-type': mediaType,
        ...(takesGzip && { 'content-encoding': 'gzip' }),
        vary: 'accept-encoding',
        'cache-control': 'public, max-age=31536000, immutable',
        'x-content-type-options': 'nosniff',
      })
      .send(takesGzip ? gzipped : bytes);
  }
}
