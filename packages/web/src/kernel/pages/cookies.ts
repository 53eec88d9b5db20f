import type { FastifyReply, FastifyRequest } from 'fastify';

type Name = 'session' | 'language' | 'theme' | 'visitor' | 'notice' | 'pending';

const day: number = 24 * 60 * 60;
const lifetimes: Readonly<Record<Name, number>> = {
  session: 30 * day,
  language: 365 * day,
  theme: 365 * day,
  visitor: 30 * day,
  notice: 60,
  pending: 15 * 60,
};

export interface Cookies {
  readonly options: {
    readonly path: string;
    readonly httpOnly: true;
    readonly sameSite: 'lax';
    readonly secure: boolean;
  };
  nameOf(name: Name | 'csrf'): string;
  read(request: FastifyRequest, name: Name | 'csrf'): string | undefined;
  write(reply: FastifyReply, name: Name, value: string | null): void;
}

export function cookiesFor({ protocol, port }: URL): Cookies {
  const options = { path: '/', httpOnly: true, sameSite: 'lax', secure: protocol === 'https:' } as const;
  // Browsers share cookies between ports, so two sites on one machine need different names. Over HTTPS, the prefix
  // stops a neighbouring subdomain from planting one.
  const nameOf = (name: string): string => `${options.secure ? '__Host-' : ''}guildhall${port}_${name}`;
  return {
    options,
    nameOf,
    read: (request, name) => request.cookies?.[nameOf(name)],
    write(reply, name, value) {
      if (value === null) reply.clearCookie(nameOf(name), options);
      else reply.setCookie(nameOf(name), value, { ...options, maxAge: lifetimes[name] });
    },
  };
}
