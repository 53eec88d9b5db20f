import 'reflect-metadata';
import { ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import { logger, settings } from '../settings.ts';
import { AppModule } from './app.module.ts';
import type { SignedInRequest } from './auth/admin.guard.ts';

function logRequest(request: Request & Partial<SignedInRequest>, response: Response, next: NextFunction): void {
  const start = performance.now();
  response.on('finish', () => {
    const { method, route, user } = request;
    const ms = Math.round(performance.now() - start);
    logger.info({ method, route: route?.path, status: response.statusCode, ms, actorId: user?.id });
  });
  next();
}

const app: NestExpressApplication = await NestFactory.create<NestExpressApplication>(AppModule);
// Express would hash every body, which the other two servers do not.
app.set('etag', false);
app.use(logRequest);
app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
await app.listen(settings.port, settings.host);
