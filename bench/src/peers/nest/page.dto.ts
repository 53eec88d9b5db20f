import { Type } from 'class-transformer';
import { IsInt, Max, Min } from 'class-validator';

export class PageQuery {
  @Type(() => Number) @IsInt() @Min(1) @Max(500) limit: number = 25;
  @Type(() => Number) @IsInt() @Min(0) offset: number = 0;
}

export interface Page<Row> {
  readonly total: number;
  readonly rows: readonly Row[];
}
