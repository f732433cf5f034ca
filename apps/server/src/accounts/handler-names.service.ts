import { Injectable } from '@nestjs/common';
import type { Context } from '../core';

export type NameOf = (handlerId: string) => string;

/** Shows a handler by its identifier, until there is a registry to give its name. */
@Injectable()
export class HandlerNames {
  lookup(_ctx: Context): Promise<NameOf> {
    return Promise.resolve((handlerId) => handlerId);
  }

  async nameOf(ctx: Context, handlerId: string): Promise<string> {
    return (await this.lookup(ctx))(handlerId);
  }
}
