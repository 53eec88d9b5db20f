// Written by `pnpm surface` from the OpenAPI document. Change the contract or the route, not this file.
import type { CallOptions, ChangeOptions, Endpoints, Key, Listing } from './operation.ts';

/** RFC 9457. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  /** Stable, so a program can act on it. */
  code: string;
  /** For people, in the language of `Accept-Language`. */
  detail: string;
  errors: ReadonlyArray<{
    field: string;
    code: string;
    detail: string;
  }>;
  requestId: string;
}

/** Every operation of the API, by domain. */
export interface Client {
  audit: {
    /** List the audit log. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "at";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      actorId?: string;
      subjectType?: string;
      subjectId?: string;
      action?: string;
      from?: string;
      until?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: number;
        at: string;
        actorId: string | null;
        action: string;
        subjectType: string;
        subjectId: string;
        facts: Record<string, string>;
        reason: string | null;
        changes: ReadonlyArray<{
          field: string;
          before: unknown;
          after: unknown;
        }>;
      }>;
    }>;
  };
  identity: {
    /** Change your password, which ends your other sign-ins. */
    changePassword: (body: {
      currentPassword: string;
      newPassword: string;
    }, options?: CallOptions) => Promise<void>;
    /** Make an API token that acts as you. */
    createToken: (body: {
      label: string;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      personId: string;
      kind: "session" | "token";
      label: string;
      createdAt: string;
      expiresAt: string | null;
      secret: string;
    }>;
    /** Make a link with which someone sets their password. */
    issuePasswordLink: (id: Key, options?: ChangeOptions) => Promise<{
      url: string;
      secret: string;
      expiresAt: string;
    }>;
    /** List your sign-ins and tokens. */
    listCredentials: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt" | "label";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      kind?: "session" | "token";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        personId: string;
        kind: "session" | "token";
        label: string;
        createdAt: string;
        expiresAt: string | null;
      }>;
    }>;
    /** Set a password with the secret from a password link, and sign in. */
    redeemPasswordLink: (body: {
      newPassword: string;
      secret: string;
    }, options?: CallOptions) => Promise<{
      id: string;
      personId: string;
      kind: "session" | "token";
      label: string;
      createdAt: string;
      expiresAt: string | null;
      secret: string;
    }>;
    /** End one of your sign-ins, or revoke one of your tokens. */
    revoke: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Sign in. The secret works as a bearer token for 30 days. */
    signIn: (body: {
      email: string;
      password: string;
    }, options?: CallOptions) => Promise<{
      id: string;
      personId: string;
      kind: "session" | "token";
      label: string;
      createdAt: string;
      expiresAt: string | null;
      secret: string;
    }>;
  };
  mail: {
    /** Give up on an unsent message. */
    discard: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      personId: string | null;
      address: string;
      subject: {
        key: string;
        params?: Record<string, unknown>;
      };
      state: "waiting" | "sending" | "sent" | "refused" | "failed" | "discarded";
      attempts: number;
      dueAt: string;
      lastError: string | null;
      createdAt: string;
    }>;
    /** List the outbox. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "waiting" | "sending" | "sent" | "refused" | "failed" | "discarded";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        personId: string | null;
        address: string;
        subject: {
          key: string;
          params?: Record<string, unknown>;
        };
        state: "waiting" | "sending" | "sent" | "refused" | "failed" | "discarded";
        attempts: number;
        dueAt: string;
        lastError: string | null;
        createdAt: string;
      }>;
    }>;
    /** Try an unsent message again now. */
    retry: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      personId: string | null;
      address: string;
      subject: {
        key: string;
        params?: Record<string, unknown>;
      };
      state: "waiting" | "sending" | "sent" | "refused" | "failed" | "discarded";
      attempts: number;
      dueAt: string;
      lastError: string | null;
      createdAt: string;
    }>;
    /** Pause or resume sending. */
    setPaused: (body: {
      paused: boolean;
    }, options?: ChangeOptions) => Promise<{
      /** False while no SMTP server is set, so that mail waits. */
      configured: boolean;
      paused: boolean;
    }>;
    /** Tell whether mail is going out. */
    status: (options?: CallOptions) => Promise<{
      /** False while no SMTP server is set, so that mail waits. */
      configured: boolean;
      paused: boolean;
    }>;
  };
  notifications: {
    /** Dismiss a notification. */
    dismiss: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read which kinds also come by mail. */
    getMailChoice: (options?: CallOptions) => Promise<{
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback">;
    }>;
    /** List your notifications. With `unread=true`, the total is your unread count. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      kind?: "tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback";
      unread?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        personId: string;
        kind: "tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback";
        message: {
          key: string;
          params?: Record<string, unknown>;
        };
        path: string;
        createdAt: string;
        readAt: string | null;
        resolvedAt: string | null;
        text: string;
      }>;
    }>;
    /** Mark all your notifications read. */
    markAllRead: (options?: ChangeOptions) => Promise<void>;
    /** Mark a notification read. */
    markRead: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      personId: string;
      kind: "tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback";
      message: {
        key: string;
        params?: Record<string, unknown>;
      };
      path: string;
      createdAt: string;
      readAt: string | null;
      resolvedAt: string | null;
    }>;
    /** Choose which kinds also come by mail. */
    setMailChoice: (body: {
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback">;
    }, options?: ChangeOptions) => Promise<{
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback">;
    }>;
  };
  organisation: {
    /** Read the organisation's settings. */
    get: (options?: CallOptions) => Promise<{
      name: string;
      /** Such as Europe/Madrid. */
      timeZone: string;
      /** An ISO 4217 code, such as EUR. */
      currency: string;
      signUpOpen: boolean;
      version: number;
    }>;
    /** Change the organisation's settings. */
    update: (body?: {
      name?: string;
      /** Such as Europe/Madrid. */
      timeZone?: string;
      /** An ISO 4217 code, such as EUR. */
      currency?: string;
      signUpOpen?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<{
      name: string;
      /** Such as Europe/Madrid. */
      timeZone: string;
      /** An ISO 4217 code, such as EUR. */
      currency: string;
      signUpOpen: boolean;
      version: number;
    }>;
  };
  people: {
    /** Add a person, who has no account until they set a password. */
    create: (body: {
      name: string;
      email: string;
      phone?: string | null;
      city?: string | null;
      /** ISO 639 codes. */
      languages?: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday?: string | null;
      bio?: string | null;
      /** The language that mail is written in. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      email: string;
      phone: string | null;
      city: string | null;
      /** ISO 639 codes. */
      languages: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday: string | null;
      bio: string | null;
      /** The language that mail is written in. */
      language: "en" | "es" | "tr";
      status: "active" | "suspended";
      /** Shown only to those who manage people. */
      suspensionReason: string | null;
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Delete a person, in a way that can be undone. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a person. */
    get: (id: Key, options?: CallOptions) => Promise<{
      id: string;
      name: string;
      email: string;
      phone: string | null;
      city: string | null;
      /** ISO 639 codes. */
      languages: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday: string | null;
      bio: string | null;
      /** The language that mail is written in. */
      language: "en" | "es" | "tr";
      status: "active" | "suspended";
      /** Shown only to those who manage people. */
      suspensionReason: string | null;
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** List what has happened to a person. */
    history: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "at";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: number;
        at: string;
        actorId: string | null;
        action: string;
        subjectType: string;
        subjectId: string;
        facts: Record<string, string>;
        reason: string | null;
        changes: ReadonlyArray<{
          field: string;
          before: unknown;
          after: unknown;
        }>;
      }>;
    }>;
    /** Search the directory by name, email and city. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "email" | "city" | "createdAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      /** By default, everyone who is not deleted. */
      status?: "active" | "suspended" | "deleted";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        name: string;
        email: string;
        phone: string | null;
        city: string | null;
        /** ISO 639 codes. */
        languages: ReadonlyArray<string>;
        /** Month and day, as `12-31`. */
        birthday: string | null;
        bio: string | null;
        /** The language that mail is written in. */
        language: "en" | "es" | "tr";
        status: "active" | "suspended";
        /** Shown only to those who manage people. */
        suspensionReason: string | null;
        createdAt: string;
        deletedAt: string | null;
        version: number;
      }>;
    }>;
    /** Read your own profile. */
    me: (options?: CallOptions) => Promise<{
      id: string;
      name: string;
      email: string;
      phone: string | null;
      city: string | null;
      /** ISO 639 codes. */
      languages: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday: string | null;
      bio: string | null;
      /** The language that mail is written in. */
      language: "en" | "es" | "tr";
      status: "active" | "suspended";
      /** Shown only to those who manage people. */
      suspensionReason: string | null;
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Lift a suspension. */
    reinstate: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      email: string;
      phone: string | null;
      city: string | null;
      /** ISO 639 codes. */
      languages: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday: string | null;
      bio: string | null;
      /** The language that mail is written in. */
      language: "en" | "es" | "tr";
      status: "active" | "suspended";
      /** Shown only to those who manage people. */
      suspensionReason: string | null;
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Bring back a deleted person. */
    restore: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      email: string;
      phone: string | null;
      city: string | null;
      /** ISO 639 codes. */
      languages: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday: string | null;
      bio: string | null;
      /** The language that mail is written in. */
      language: "en" | "es" | "tr";
      status: "active" | "suspended";
      /** Shown only to those who manage people. */
      suspensionReason: string | null;
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Suspend a person, which ends all their access. */
    suspend: (id: Key, body: {
      reason: string;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      email: string;
      phone: string | null;
      city: string | null;
      /** ISO 639 codes. */
      languages: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday: string | null;
      bio: string | null;
      /** The language that mail is written in. */
      language: "en" | "es" | "tr";
      status: "active" | "suspended";
      /** Shown only to those who manage people. */
      suspensionReason: string | null;
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Change a profile. */
    update: (id: Key, body?: {
      name?: string;
      email?: string;
      phone?: string | null;
      city?: string | null;
      /** ISO 639 codes. */
      languages?: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday?: string | null;
      bio?: string | null;
      /** The language that mail is written in. */
      language?: "en" | "es" | "tr";
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      email: string;
      phone: string | null;
      city: string | null;
      /** ISO 639 codes. */
      languages: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday: string | null;
      bio: string | null;
      /** The language that mail is written in. */
      language: "en" | "es" | "tr";
      status: "active" | "suspended";
      /** Shown only to those who manage people. */
      suspensionReason: string | null;
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
  };
  roles: {
    /** End an assignment now. */
    end: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      personId: string;
      name: string;
      role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin";
      startsAt: string;
      endsAt: string | null;
      phase: "current" | "upcoming" | "ended";
      version: number;
    }>;
    /** Give someone a role. */
    grant: (body: {
      personId: string;
      role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin";
      /** By default, now. */
      startsAt?: string;
      endsAt?: string | null;
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      personId: string;
      name: string;
      role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin";
      startsAt: string;
      endsAt: string | null;
      phase: "current" | "upcoming" | "ended";
      version: number;
    }>;
    /** Name the roles that someone holds now. */
    heldBy: (id: Key, options?: CallOptions) => Promise<{
      roles: ReadonlyArray<"Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin">;
    }>;
    /** List past, present and future role assignments. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "role" | "startsAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      personId?: string;
      role?: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin";
      phase?: "current" | "upcoming" | "ended";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        personId: string;
        name: string;
        role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin";
        startsAt: string;
        endsAt: string | null;
        phase: "current" | "upcoming" | "ended";
        version: number;
      }>;
    }>;
  };
  setup: {
    /** Set the site up with the secret from the set-up link, and sign in as its first Admin. */
    complete: (body: {
      organisationName: string;
      timeZone: string;
      currency: string;
      name: string;
      email: string;
      newPassword: string;
      sampleData?: boolean;
      secret: string;
    }, options?: CallOptions) => Promise<{
      secret: string;
      expiresAt: string | null;
    }>;
  };
  tasks: {
    /** Complete a task. */
    complete: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      title: string;
      description: string | null;
      assigneeId: string | null;
      teamId: string | null;
      dueOn: string | null;
      state: "open" | "completed";
      creatorId: string | null;
      createdAt: string;
      completedAt: string | null;
      version: number;
      /** Null if nobody is assigned, or the assignee has been deleted. */
      assigneeName: string | null;
      /** Null if there is no team, or it is deleted or hidden from you. */
      teamName: string | null;
    }>;
    /** Make a task. */
    create: (body: {
      title: string;
      description?: string | null;
      assigneeId?: string | null;
      teamId?: string | null;
      dueOn?: string | null;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      title: string;
      description: string | null;
      assigneeId: string | null;
      teamId: string | null;
      dueOn: string | null;
      state: "open" | "completed";
      creatorId: string | null;
      createdAt: string;
      completedAt: string | null;
      version: number;
      /** Null if nobody is assigned, or the assignee has been deleted. */
      assigneeName: string | null;
      /** Null if there is no team, or it is deleted or hidden from you. */
      teamName: string | null;
    }>;
    /** Delete a task for good. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a task. */
    get: (id: Key, options?: CallOptions) => Promise<{
      id: string;
      title: string;
      description: string | null;
      assigneeId: string | null;
      teamId: string | null;
      dueOn: string | null;
      state: "open" | "completed";
      creatorId: string | null;
      createdAt: string;
      completedAt: string | null;
      version: number;
      /** Null if nobody is assigned, or the assignee has been deleted. */
      assigneeName: string | null;
      /** Null if there is no team, or it is deleted or hidden from you. */
      teamName: string | null;
    }>;
    /** List what has happened to a task. */
    history: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "at";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: number;
        at: string;
        actorId: string | null;
        action: string;
        subjectType: string;
        subjectId: string;
        facts: Record<string, string>;
        reason: string | null;
        changes: ReadonlyArray<{
          field: string;
          before: unknown;
          after: unknown;
        }>;
      }>;
    }>;
    /** List tasks, newest first. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt" | "dueOn" | "title";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "open" | "completed";
      assigneeId?: string;
      /** False gives the tasks that nobody has. */
      assigned?: boolean;
      teamId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        title: string;
        description: string | null;
        assigneeId: string | null;
        teamId: string | null;
        dueOn: string | null;
        state: "open" | "completed";
        creatorId: string | null;
        createdAt: string;
        completedAt: string | null;
        version: number;
        /** Null if nobody is assigned, or the assignee has been deleted. */
        assigneeName: string | null;
        /** Null if there is no team, or it is deleted or hidden from you. */
        teamName: string | null;
      }>;
    }>;
    /** Reopen a completed task. */
    reopen: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      title: string;
      description: string | null;
      assigneeId: string | null;
      teamId: string | null;
      dueOn: string | null;
      state: "open" | "completed";
      creatorId: string | null;
      createdAt: string;
      completedAt: string | null;
      version: number;
      /** Null if nobody is assigned, or the assignee has been deleted. */
      assigneeName: string | null;
      /** Null if there is no team, or it is deleted or hidden from you. */
      teamName: string | null;
    }>;
    /** Change, reassign or unassign a task. */
    update: (id: Key, body?: {
      title?: string;
      description?: string | null;
      assigneeId?: string | null;
      teamId?: string | null;
      dueOn?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      title: string;
      description: string | null;
      assigneeId: string | null;
      teamId: string | null;
      dueOn: string | null;
      state: "open" | "completed";
      creatorId: string | null;
      createdAt: string;
      completedAt: string | null;
      version: number;
      /** Null if nobody is assigned, or the assignee has been deleted. */
      assigneeName: string | null;
      /** Null if there is no team, or it is deleted or hidden from you. */
      teamName: string | null;
    }>;
  };
  teams: {
    /** Add someone to a team. */
    addMember: (id: Key, body: {
      personId: string;
      role?: "coordinator" | "member";
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      role: "coordinator" | "member";
      joinedAt: string;
    }>;
    /** Approve a request, which makes the person a member. */
    approveRequest: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      teamId: string;
      personId: string;
      message: string | null;
      state: "pending" | "approved" | "rejected" | "withdrawn";
      reason: string | null;
      createdAt: string;
      version: number;
    }>;
    /** Make someone a coordinator, or a plain member again. */
    changeMember: (id: Key, personId: Key, body: {
      role: "coordinator" | "member";
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      role: "coordinator" | "member";
      joinedAt: string;
    }>;
    /** Make a department or a sub-team. */
    create: (body: {
      name: string;
      description?: string | null;
      /** The department that this is a sub-team of. */
      parentId?: string | null;
      joining?: "open" | "onRequest" | "hidden";
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      description: string | null;
      /** The department that this is a sub-team of. */
      parentId: string | null;
      joining: "open" | "onRequest" | "hidden";
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Delete a team, in a way that can be undone. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a team. */
    get: (id: Key, options?: CallOptions) => Promise<{
      id: string;
      name: string;
      description: string | null;
      /** The department that this is a sub-team of. */
      parentId: string | null;
      joining: "open" | "onRequest" | "hidden";
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Read a request with its history. */
    getRequest: (id: Key, options?: CallOptions) => Promise<{
      id: string;
      teamId: string;
      personId: string;
      message: string | null;
      state: "pending" | "approved" | "rejected" | "withdrawn";
      reason: string | null;
      createdAt: string;
      version: number;
      history: ReadonlyArray<{
        state: "pending" | "approved" | "rejected" | "withdrawn";
        actorId: string | null;
        at: string;
      }>;
    }>;
    /** List what has happened to a team. */
    history: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "at";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: number;
        at: string;
        actorId: string | null;
        action: string;
        subjectType: string;
        subjectId: string;
        facts: Record<string, string>;
        reason: string | null;
        changes: ReadonlyArray<{
          field: string;
          before: unknown;
          after: unknown;
        }>;
      }>;
    }>;
    /** Join an open team. */
    join: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      role: "coordinator" | "member";
      joinedAt: string;
    }>;
    /** List the teams that you may know of. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "createdAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      parentId?: string;
      /** Only the teams that this person is in. */
      memberId?: string;
      level?: "department" | "subTeam";
      joining?: "open" | "onRequest" | "hidden";
      /** List the deleted teams instead. */
      deleted?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        name: string;
        description: string | null;
        /** The department that this is a sub-team of. */
        parentId: string | null;
        joining: "open" | "onRequest" | "hidden";
        createdAt: string;
        deletedAt: string | null;
        version: number;
        memberCount: number;
      }>;
    }>;
    /** List your own requests and those to the teams that you manage. */
    listRequests: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      teamId?: string;
      personId?: string;
      state?: "pending" | "approved" | "rejected" | "withdrawn";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        teamId: string;
        personId: string;
        message: string | null;
        state: "pending" | "approved" | "rejected" | "withdrawn";
        reason: string | null;
        createdAt: string;
        version: number;
      }>;
    }>;
    /** List a team's members, with their names. */
    members: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "role" | "joinedAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      role?: "coordinator" | "member";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        name: string;
        role: "coordinator" | "member";
        joinedAt: string;
      }>;
    }>;
    /** Reject a request. */
    rejectRequest: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      teamId: string;
      personId: string;
      message: string | null;
      state: "pending" | "approved" | "rejected" | "withdrawn";
      reason: string | null;
      createdAt: string;
      version: number;
    }>;
    /** Leave a team, or remove someone from it. */
    removeMember: (id: Key, personId: Key, options?: ChangeOptions) => Promise<void>;
    /** Ask to join a team. */
    requestToJoin: (id: Key, body?: {
      message?: string | null;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      teamId: string;
      personId: string;
      message: string | null;
      state: "pending" | "approved" | "rejected" | "withdrawn";
      reason: string | null;
      createdAt: string;
      version: number;
    }>;
    /** Bring back a deleted team. */
    restore: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      description: string | null;
      /** The department that this is a sub-team of. */
      parentId: string | null;
      joining: "open" | "onRequest" | "hidden";
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Change or move a team. */
    update: (id: Key, body?: {
      name?: string;
      description?: string | null;
      /** The department that this is a sub-team of. */
      parentId?: string | null;
      joining?: "open" | "onRequest" | "hidden";
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      description: string | null;
      /** The department that this is a sub-team of. */
      parentId: string | null;
      joining: "open" | "onRequest" | "hidden";
      createdAt: string;
      deletedAt: string | null;
      version: number;
    }>;
    /** Withdraw your own request. */
    withdrawRequest: (id: Key, options?: ChangeOptions) => Promise<{
      id: string;
      teamId: string;
      personId: string;
      message: string | null;
      state: "pending" | "approved" | "rejected" | "withdrawn";
      reason: string | null;
      createdAt: string;
      version: number;
    }>;
  };
}

export const endpoints: Endpoints = {
  audit: {
    list: {"method":"GET","path":"/api/v1/audit-entries","inputs":["query"],"pageSize":500},
  },
  identity: {
    changePassword: {"method":"PUT","path":"/api/v1/me/password","inputs":["body"]},
    createToken: {"method":"POST","path":"/api/v1/tokens","inputs":["body"]},
    issuePasswordLink: {"method":"POST","path":"/api/v1/people/{id}/password-links","inputs":[]},
    listCredentials: {"method":"GET","path":"/api/v1/credentials","inputs":["query"],"pageSize":500},
    redeemPasswordLink: {"method":"POST","path":"/api/v1/passwords","inputs":["body"]},
    revoke: {"method":"DELETE","path":"/api/v1/credentials/{id}","inputs":[]},
    signIn: {"method":"POST","path":"/api/v1/sign-ins","inputs":["body"]},
  },
  mail: {
    discard: {"method":"POST","path":"/api/v1/messages/{id}/discard","inputs":[]},
    list: {"method":"GET","path":"/api/v1/messages","inputs":["query"],"pageSize":500},
    retry: {"method":"POST","path":"/api/v1/messages/{id}/retry","inputs":[]},
    setPaused: {"method":"PATCH","path":"/api/v1/mail","inputs":["body"]},
    status: {"method":"GET","path":"/api/v1/mail","inputs":[]},
  },
  notifications: {
    dismiss: {"method":"DELETE","path":"/api/v1/notifications/{id}","inputs":[]},
    getMailChoice: {"method":"GET","path":"/api/v1/me/mail-choice","inputs":[]},
    list: {"method":"GET","path":"/api/v1/notifications","inputs":["query"],"pageSize":500},
    markAllRead: {"method":"POST","path":"/api/v1/notifications/read","inputs":[]},
    markRead: {"method":"POST","path":"/api/v1/notifications/{id}/read","inputs":[]},
    setMailChoice: {"method":"PUT","path":"/api/v1/me/mail-choice","inputs":["body"]},
  },
  organisation: {
    get: {"method":"GET","path":"/api/v1/organisation","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/organisation","inputs":["body"]},
  },
  people: {
    create: {"method":"POST","path":"/api/v1/people","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/people/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/people/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/people/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/people","inputs":["query"],"pageSize":500},
    me: {"method":"GET","path":"/api/v1/me","inputs":[]},
    reinstate: {"method":"POST","path":"/api/v1/people/{id}/reinstate","inputs":[]},
    restore: {"method":"POST","path":"/api/v1/people/{id}/restore","inputs":[]},
    suspend: {"method":"POST","path":"/api/v1/people/{id}/suspend","inputs":["body"]},
    update: {"method":"PATCH","path":"/api/v1/people/{id}","inputs":["body"]},
  },
  roles: {
    end: {"method":"POST","path":"/api/v1/role-assignments/{id}/end","inputs":["body"]},
    grant: {"method":"POST","path":"/api/v1/role-assignments","inputs":["body"]},
    heldBy: {"method":"GET","path":"/api/v1/people/{id}/roles","inputs":[]},
    list: {"method":"GET","path":"/api/v1/role-assignments","inputs":["query"],"pageSize":500},
  },
  setup: {
    complete: {"method":"POST","path":"/api/v1/setup","inputs":["body"]},
  },
  tasks: {
    complete: {"method":"POST","path":"/api/v1/tasks/{id}/complete","inputs":[]},
    create: {"method":"POST","path":"/api/v1/tasks","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/tasks/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/tasks/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/tasks/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/tasks","inputs":["query"],"pageSize":500},
    reopen: {"method":"POST","path":"/api/v1/tasks/{id}/reopen","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/tasks/{id}","inputs":["body"]},
  },
  teams: {
    addMember: {"method":"POST","path":"/api/v1/teams/{id}/members","inputs":["body"]},
    approveRequest: {"method":"POST","path":"/api/v1/join-requests/{id}/approve","inputs":["body"]},
    changeMember: {"method":"PATCH","path":"/api/v1/teams/{id}/members/{personId}","inputs":["body"]},
    create: {"method":"POST","path":"/api/v1/teams","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/teams/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/teams/{id}","inputs":[]},
    getRequest: {"method":"GET","path":"/api/v1/join-requests/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/teams/{id}/history","inputs":["query"],"pageSize":500},
    join: {"method":"POST","path":"/api/v1/teams/{id}/join","inputs":[]},
    list: {"method":"GET","path":"/api/v1/teams","inputs":["query"],"pageSize":500},
    listRequests: {"method":"GET","path":"/api/v1/join-requests","inputs":["query"],"pageSize":500},
    members: {"method":"GET","path":"/api/v1/teams/{id}/members","inputs":["query"],"pageSize":500},
    rejectRequest: {"method":"POST","path":"/api/v1/join-requests/{id}/reject","inputs":["body"]},
    removeMember: {"method":"DELETE","path":"/api/v1/teams/{id}/members/{personId}","inputs":[]},
    requestToJoin: {"method":"POST","path":"/api/v1/teams/{id}/join-requests","inputs":["body"]},
    restore: {"method":"POST","path":"/api/v1/teams/{id}/restore","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/teams/{id}","inputs":["body"]},
    withdrawRequest: {"method":"POST","path":"/api/v1/join-requests/{id}/withdraw","inputs":[]},
  },
};
