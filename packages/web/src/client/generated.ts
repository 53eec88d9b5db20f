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

type AuditListPart = {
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
};

type BatchesGetAnswer = {
  id: string;
  creatorId: string;
  list: string;
  action: string;
  createdAt: string;
  waiting: number;
  done: number;
  skipped: number;
};

type BudgetGetCategoryAnswer = {
  id: string;
  yearId: string;
  groupId: string;
  name: string;
  /** The department or sub-team whose coordinators keep the category. */
  teamId: string | null;
  /** What it counts. For income: a kind of bill, such as `dues` or `order`, or `salesRevenue`. For expenses: `salesFees` or `salesTax`. */
  source?: string | null;
  version: number;
};

type BudgetGetGroupAnswer = {
  id: string;
  yearId: string;
  name: string;
  flow: "expense" | "income";
  restricted: boolean;
  version: number;
};

type BudgetGetItemAnswer = {
  id: string;
  categoryId: string;
  name: string;
  note: string | null;
  planned: {
    /** In the currency's smallest unit: 1250 is €12.50. */
    amount: number;
    currency: string;
  };
  actual: {
    /** In the currency's smallest unit: 1250 is €12.50. */
    amount: number;
    currency: string;
  };
  version: number;
};

type BudgetGetYearAnswer = {
  id: string;
  name: string;
  /** The first day whose entries in the ledger count for the year. */
  startsOn?: string | null;
  endsOn?: string | null;
  /** The organisation's when the year was made. All of the year's amounts are in it. */
  currency: string;
  state: "draft" | "active" | "closed";
  createdAt: string;
  version: number;
};

type BudgetListChangesPart1 = {
  state?: "draft" | "active" | "closed";
  currency?: string;
  flow?: "expense" | "income";
  restricted?: boolean;
  teamId?: string | null;
  planned?: {
    amount: number;
    currency: string;
  };
  actual?: {
    amount: number;
    currency: string;
  };
};

type CalendarAnswerAnswer = {
  occurrenceId: string;
  personId: string;
  /** `waiting` is a yes with no place yet, and `open` has not answered. */
  state: "yes" | "maybe" | "no" | "waiting" | "open";
  guests: number;
  attended: boolean | null;
  version: number;
};

type CalendarGetEntryAnswer = {
  id: string;
  /** Null is for everyone. It cannot be changed. */
  teamId: string | null;
  title: string;
  /** Markdown. */
  description: string | null;
  location: string | null;
  startsOn: string;
  /** As `19:30`. With no times, it takes whole days. */
  startTime: string | null;
  /** By default, the day on which it starts. */
  endsOn: string | null;
  endTime: string | null;
  /** By default, the organisation's. */
  timeZone: string;
  /** The monthly ones follow `startsOn`: its date, its nth weekday, or the last such. */
  repeat: "never" | "daily" | "weekly" | "monthly" | "monthlyOnWeekday" | "monthlyOnLast" | "yearly";
  /** Every so many days, weeks, months or years. */
  interval: number;
  /** For a weekly series: its days besides that of `startsOn`. Weeks start on Monday. */
  alsoEvery: ReadonlyArray<"monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday">;
  /** Without it, the series goes on. */
  lastOn: string | null;
  /** Places at each occurrence, guests included. */
  capacity: number | null;
  guestsEach: number;
  version: number;
};

type CalendarMoveAnswer = {
  id: string;
  entry: CalendarGetEntryAnswer;
  /** The day that its series gave it. */
  originalOn: string;
  allDay: boolean;
  startsOn: string;
  endsOn: string;
  startsAt: string;
  endsAt: string;
  moved: boolean;
  cancelled: boolean;
  version: number;
};

type CampaignsCreateAnswer = {
  id: string;
  name: string;
  /** Sent with each code. */
  description: string | null;
  state: "draft" | "active" | "completed";
  createdAt: string;
  version: number;
};

type CampaignsGetAnswer = {
  id: string;
  name: string;
  /** Sent with each code. */
  description: string | null;
  state: "draft" | "active" | "completed";
  createdAt: string;
  version: number;
  progress: CampaignsGetPart1;
};

type CampaignsGetPart1 = {
  total: number;
  available: number;
  granted: number;
  sent: number;
  redeemed: number;
};

type CampaignsRedeemAnswer = {
  id: string;
  campaignId: string;
  value: string;
  state: "available" | "granted" | "sent" | "redeemed";
  personId: string | null;
  grantedAt: string | null;
  sentAt: string | null;
  redeemedAt: string | null;
};

type CampsGetAnswer = {
  id: string;
  name: string;
  description: string | null;
  website: string | null;
  /** For organisers. It is never public. */
  contact: string | null;
  /** Oldest first. */
  formerNames: ReadonlyArray<string>;
  leadIds: ReadonlyArray<string>;
  /** In the order in which they are shown. */
  pictureIds?: ReadonlyArray<string>;
  createdAt: string;
  version: number;
};

type CampsGetListingAnswer = {
  id: string;
  name: string;
  description: string | null;
  website: string | null;
  /** Oldest first. */
  formerNames: ReadonlyArray<string>;
  /** In the order in which they are shown. */
  pictureIds?: ReadonlyArray<string>;
  seasons: ReadonlyArray<{
    year: number;
    full: boolean;
  }>;
};

type CampsGetSeasonAnswer = {
  id: string;
  campId: string;
  year: number;
  state: "pending" | "active" | "full" | "rejected" | "withdrawn";
  /** How many people the camp expects. */
  size: number | null;
  needs: string | null;
  /** Why it was rejected, while it is. */
  reason: string | null;
  createdAt: string;
  version: number;
};

type CampsGetSettingsAnswer = {
  /** The one year that the directory shows. Null shows this year and later ones. */
  publicYear: number | null;
  /** The years for which camps may apply. Null is this year and the next. */
  openYears: ReadonlyArray<number> | null;
  /** From this day, only organisers can rename an approved camp. */
  nameLockOn: string | null;
  /** In the organisation's time zone. */
  today: string;
  thisYear: number;
  version: number;
};

type CardsRefundAnswer = {
  id: string;
  billId: string;
  amount: number;
  currency: string;
  /** What has not been refunded, nor is on its way back. */
  refundable: number;
  refunds: ReadonlyArray<{
    amount: number;
    state: "starting" | "pending" | "succeeded" | "failed";
  }>;
  version: number;
};

type CatalogCreateAnswer = {
  id: string;
  /** Unique, whatever its case and accents. */
  code: string;
  name: string;
  description: string | null;
  /** By language. An update replaces only the languages that it names. */
  translations: Record<string, {
    name: string | null;
    description: string | null;
  }>;
  /** One that is not on the list of brands is added to it. */
  brand: string | null;
  /** Likewise. */
  type: string | null;
  /** In the organisation's currency. */
  price: {
    /** In the currency's smallest unit: 1250 is €12.50. */
    amount: number;
    currency: string;
  };
  /** The percentage of tax that the price includes. */
  taxRate?: number | null;
  /** Null when it is not counted. */
  stock: number | null;
  hasPicture: boolean;
  createdAt: string;
  deletedAt: string | null;
  version: number;
};

type CatalogGetAnswer = {
  id: string;
  /** Unique, whatever its case and accents. */
  code: string;
  name: string;
  description: string | null;
  /** By language. An update replaces only the languages that it names. */
  translations: Record<string, {
    name: string | null;
    description: string | null;
  }>;
  /** One that is not on the list of brands is added to it. */
  brand: string | null;
  /** Likewise. */
  type: string | null;
  /** In the organisation's currency. */
  price: {
    /** In the currency's smallest unit: 1250 is €12.50. */
    amount: number;
    currency: string;
  };
  /** The percentage of tax that the price includes. */
  taxRate?: number | null;
  /** Null when it is not counted. */
  stock: number | null;
  hasPicture: boolean;
  createdAt: string;
  deletedAt: string | null;
  version: number;
  /** In the reader's language, or else the product's own. */
  wording: {
    name: string;
    description: string | null;
  };
  availability: "available" | "soldOut" | "withdrawn";
  pictureUrl: string | null;
};

type ClaimsGetAnswer = {
  id: string;
  personId: string;
  title: string;
  categoryId: string | null;
  state: "draft" | "submitted" | "endorsed" | "approved" | "paid" | "withdrawn";
  currency: string;
  lines: ReadonlyArray<ClaimsGetPart1>;
  /** In the currency's smallest unit, as all amounts here are. */
  total: number;
  /** The total, or a cap that is lower. */
  payable: number;
  /** Only for the claimant and finance. */
  payee: {
    holder: string;
    iban: string;
  } | null;
  rejection: string | null;
  createdAt: string;
  submittedAt: string | null;
  paidOn: string | null;
  version: number;
};

type ClaimsGetPart1 = {
  id: string;
  description: string;
  spentOn: string;
  amount: number;
};

type ClientsGetAnswer = {
  id: string;
  /** Unique, whatever its case and accents. A deleted client keeps its code. */
  code: string;
  name: string;
  type: "customer" | "sponsor" | "supplier";
  status: "new" | "active" | "suspended";
  parentId: string | null;
  /** The member who looks after the client. */
  responsibleId: string | null;
  /** Replaced as a whole. */
  address: ClientsGetPart1 | null;
  email: string | null;
  phone: string | null;
  mobile: string | null;
  /** Shown on invoices. */
  taxNumber?: string | null;
  createdAt: string;
  changedAt: string;
  deletedAt: string | null;
  version: number;
};

type ClientsGetPart1 = {
  street: string | null;
  postalCode: string | null;
  city: string | null;
  /** ISO 3166-1, such as `ES`. */
  countryCode: string | null;
  /** ISO 3166-2, such as `ES-AN`. */
  regionCode: string | null;
  /** Such as `ES-AN-SE`. */
  districtCode: string | null;
};

type ConsentGetAnswer = {
  id: string;
  title: string;
  teamId: string | null;
  edition: number;
  text: string;
  hash: string;
  publishedAt: string;
  dueAt: string;
  deletedAt: string | null;
};

type ConsentSignAnswer = {
  personId: string;
  documentId: string;
  edition: number;
  hash: string;
  at: string;
};

type DuesCreatePlanAnswer = {
  id: string;
  name: string;
  price: {
    /** In the currency's smallest unit: 1250 is €12.50. */
    amount: number;
    currency: string;
  };
  /** For further members of a household. */
  householdPrice: {
    /** In the currency's smallest unit: 1250 is €12.50. */
    amount: number;
    currency: string;
  } | null;
  /** The length of a period. */
  months: number;
  /** Month and day, as `01-31`. With it, periods are fixed years. Without, they roll. */
  yearStarts: string | null;
  /** Joining after this day of a fixed year also covers the next. */
  cutOff: string | null;
  graceDays: number;
  version: number;
};

type DuesGetAnswer = {
  id: string;
  personId: string;
  planId: string;
  householdRate: boolean;
  /** Paid until then outside the site. An unpaid invoice for a period that it reaches is cancelled. */
  creditedUntil: string | null;
  /** By default, the start of the first period that is paid. */
  memberSince: string | null;
  status: "pending" | "current" | "grace" | "expired" | "cancelled";
  paidUntil: string | null;
  graceUntil: string | null;
  /** Whether a period is billed and not yet paid. */
  owes: boolean;
  version: number;
};

type FeaturesUpdateAnswer = {
  name: string;
  on: boolean;
  /** The features that it cannot work without. */
  needs: ReadonlyArray<string>;
  /** The program that runs the site keeps it off. */
  withheld: boolean;
};

type FeedbackGetAnswer = {
  id: string;
  reporterId: string;
  title: string;
  description: string | null;
  path: string | null;
  state: "open" | "acknowledged" | "resolved" | "wontFix";
  assigneeId: string | null;
  teamId: string | null;
  createdAt: string;
  activeAt: string;
  version: number;
  /** Null if there is nobody, or they have been deleted. */
  reporterName: string | null;
  /** Null if there is nobody, or they have been deleted. */
  assigneeName: string | null;
  /** Null, like `teamId`, if there is none or it is deleted or hidden from you. */
  team: TeamsGetAnswer | null;
};

type GovernanceApplyAnswer = {
  id: string;
  personId: string;
  tier: "associate" | "voting";
  motivation: string;
  state: "submitted" | "approved" | "rejected" | "withdrawn";
  meetingOn: string | null;
  note: string | null;
  createdAt: string;
  version: number;
};

type IdentitySignInAnswer = {
  id: string;
  personId: string;
  kind: "session" | "token";
  label: string;
  createdAt: string;
  expiresAt: string | null;
  /** Its secret then serves only to give a second factor. */
  awaitsFactor?: boolean;
  inBrowser?: boolean;
  secret: string;
};

type MailGetServerPart = {
  host: string;
  port: number;
  security: "tls" | "starttls" | "none";
  username: string | null;
  from: string;
  /** The most bulk mail to send in an hour. */
  perHour: number | null;
  /** `unreadable` was sealed under a key that is gone. */
  password: "none" | "stored" | "unreadable";
  version: number;
};

type MailListBouncesPart = {
  id: string;
  address: string;
  /** At three, only mail with a sign-in link is still tried. */
  count: number;
  lastError: string;
  lastAt: string;
};

type MailRetryAnswer = {
  id: string;
  personId: string | null;
  address: string;
  subject: {
    key: string;
    params?: Record<string, unknown>;
  };
  state: "waiting" | "sending" | "sent" | "refused" | "failed" | "discarded" | "bounced" | "suppressed" | "optedOut";
  attempts: number;
  dueAt: string;
  lastError: string | null;
  createdAt: string;
};

type MailStatusPart = {
  reason: "quota" | "sender" | "relay" | "authentication" | "policy";
  /** In the mail server's words. */
  error: string | null;
  since: string;
  /** One message is tried then. If it is accepted, sending resumes. */
  nextTryAt: string;
};

type MessagesGetAnswer = {
  id: string;
  /** `unpaid` is those who owe dues, and `withoutShift` those with no shift to come. */
  audience: "team" | "rota" | "shift" | "segment" | "people" | "unpaid" | "withoutShift";
  /** The team, rota, shift or segment. */
  targetId: string | null;
  /** For the audience `people`. It is emptied once the message is sent. */
  personIds: ReadonlyArray<string>;
  /** `marketing` reaches only those who have asked for it. */
  category: "messages" | "marketing";
  /** `{name}` becomes the recipient's name. */
  subject: string;
  /** Markdown. `{name}` and `{shifts}` become their name and coming shifts. */
  body: string;
  authorId: string;
  state: "draft" | "scheduled" | "sent";
  sendAt: string | null;
  stoppedAt: string | null;
  createdAt: string;
  version: number;
};

type NewsGetAnswer = {
  id: string;
  /** Null is for everyone. It cannot be changed. */
  teamId: string | null;
  title: string;
  /** Markdown. */
  body: string;
  pinned: boolean;
  /** Until then, only its editors see it. By default, now. */
  publishAt: string;
  /** When it leaves the home page. */
  expireAt: string | null;
  /** Also sends it to its readers, once, when it is published. */
  byMail: boolean;
  phase: "current" | "scheduled" | "expired";
  authorId: string | null;
  mailedAt: string | null;
  version: number;
};

type OnboardingMineAnswer = {
  status: "profile" | "consents" | "ready" | "review" | "member" | "restricted" | "declined" | "suspended";
  profileComplete: boolean;
  /** The required fields that keep the profile from being complete. */
  unanswered?: ReadonlyArray<string>;
  unsigned: ReadonlyArray<{
    id: string;
    title: string;
  }>;
};

type OrdersGetAnswer = {
  id: string;
  number: number;
  state: "placed" | "paid" | "fulfilled" | "cancelled";
  personId: string | null;
  clientId: string | null;
  /** Null once the buyer has been erased. */
  recipient: string | null;
  address: Record<string, string | null> | null;
  note: string | null;
  lines: ReadonlyArray<OrdersGetPart1>;
  total: {
    amount: number;
    currency: string;
  };
  paymentMethod: "cash" | "transfer" | "card" | null;
  paymentReference: string | null;
  placedAt: string;
  paidAt: string | null;
  fulfilledAt: string | null;
  cancelledAt: string | null;
};

type OrdersGetBasketAnswer = {
  lines: ReadonlyArray<OrdersGetBasketPart1>;
  itemCount: number;
  total: {
    amount: number;
    currency: string;
  };
  /** Stands for these products, quantities and prices. Checkout needs it. */
  quote: string;
};

type OrdersGetBasketPart1 = {
  productId: string;
  code: string;
  name: string;
  quantity: number;
  unitPrice: {
    amount: number;
    currency: string;
  };
  /** Null if the product is not on sale. It then counts for nothing. */
  total: {
    amount: number;
    currency: string;
  } | null;
  /** The price when it was put in, if that has changed. */
  formerPrice: {
    amount: number;
    currency: string;
  } | null;
  /** Why it cannot be ordered as it stands. */
  obstacle: {
    key: string;
    params?: Record<string, unknown>;
  } | null;
};

type OrdersGetPart1 = {
  productId: string;
  code: string;
  name: string;
  quantity: number;
  unitPrice: {
    amount: number;
    currency: string;
  };
  total: {
    amount: number;
    currency: string;
  };
};

type OrganisationGetAnswer = {
  name: string;
  /** Such as Europe/Madrid. */
  timeZone: string;
  /** An ISO 4217 code, such as EUR. */
  currency: string;
  signUpOpen: boolean;
  version: number;
};

type PaymentsAccountAnswer = {
  /** By default, the organisation's name. */
  holder: string | null;
  iban: string | null;
  bic: string | null;
  /** The address and tax number that invoices show. */
  letterhead: string | null;
  /** The time to pay a bill, and again after each reminder. */
  termDays: number;
  version: number;
};

type PaymentsAssignTransferAnswer = {
  id: string;
  bookedOn: string;
  /** In the currency's smallest unit. */
  amount: number;
  currency: string;
  counterparty: string;
  text: string;
  state: "proposed" | "waiting" | "booked" | "ignored";
  billId: string | null;
};

type PaymentsGetAnswer = {
  id: string;
  number: number;
  kind: string;
  originId: string;
  title: {
    key: string;
    params?: Record<string, unknown>;
  };
  state: "issued" | "partPaid" | "paid" | "overpaid" | "cancelled";
  personId: string | null;
  payer: string | null;
  lines: ReadonlyArray<PaymentsGetPart1>;
  currency: string;
  /** In the currency's smallest unit. */
  total: number;
  /** In the currency's smallest unit. */
  paid: number;
  /** How much of `paid` is not owed back, if the bill is cancelled. */
  kept: number;
  issuedOn: string;
  dueOn: string;
  /** The due date, or the later one of the last reminder. */
  deadline: string;
  reminders: number;
  /** To quote in a transfer. */
  reference: string;
  /** What is still owed. Below zero, what is owed to the payer. */
  balance: number;
};

type PaymentsGetPart1 = {
  text: string;
  quantity: number;
  /** In the currency's smallest unit. */
  total: number;
  taxRate?: number | null;
  period?: {
    startsOn: string;
    endsOn: string;
  };
};

type PaymentsRecordPaymentAnswer = {
  id: string;
  movement: "payment" | "refund" | "reversal" | "payout";
  method: "transfer" | "cash" | "card";
  kind: string;
  billId: string | null;
  /** In the currency's smallest unit. Below zero for money that went out. */
  amount: number;
  currency: string;
  bookedOn: string;
  at: string;
};

type PeopleGetAnswer = {
  id: string;
  name: string;
  email: string | null;
  phone: string | null;
  city: string | null;
  /** ISO 639 codes. */
  languages: ReadonlyArray<string>;
  /** Month and day, as `12-31`. */
  birthday: string | null;
  bio: string | null;
  /** Shown only to the person and to those who manage people. */
  language: "en" | "es" | "tr" | null;
  /** Where the mail of someone with no address goes. Shown to those who manage people. */
  householdEmail?: string | null;
  /** Set on what is left of a duplicate. */
  mergedIntoId?: string | null;
  pictureId: string | null;
  status: "active" | "suspended";
  /** Shown only to those who manage people. */
  suspensionReason: string | null;
  admission: "new" | "waiting" | "admitted" | "declined";
  createdAt: string;
  deletedAt: string | null;
  version: number;
};

type PeopleMeAnswer = {
  id: string;
  name: string;
  /** Ends in `@none.invalid` for someone who has no address. */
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
  /** Where the mail of someone with no address goes. Shown to those who manage people. */
  householdEmail?: string | null;
  /** Set on what is left of a duplicate. */
  mergedIntoId?: string | null;
  pictureId: string | null;
  status: "active" | "suspended";
  /** Shown only to those who manage people. */
  suspensionReason: string | null;
  admission: "new" | "waiting" | "admitted" | "declined";
  createdAt: string;
  deletedAt: string | null;
  version: number;
  otherEmails: ReadonlyArray<string>;
  notificationEmail: string | null;
  audiences: PeopleMePart1;
  erasureDueAt: string | null;
};

type PeopleMePart1 = {
  email: "board" | "coordinators" | "teammates" | "members";
  phone: "board" | "coordinators" | "teammates" | "members";
  city: "board" | "coordinators" | "teammates" | "members";
  birthday: "board" | "coordinators" | "teammates" | "members";
};

type PlacesGetAnswer = {
  /** One part for a country, two for a region, three for a district: `ES`, `ES-AN`, `ES-AN-SE`. */
  code: string;
  /** One part for a country, two for a region, three for a district: `ES`, `ES-AN`, `ES-AN-SE`. */
  parentCode: string | null;
  name: string;
  /** By language, where the name differs. */
  translations: Record<string, string>;
  alpha3: string | null;
  numericCode: string | null;
  /** Lower comes first, and equals go by name. Usually 100. */
  displayOrder: number;
  active: boolean;
  billing: boolean;
  shipping: boolean;
  deletedAt: string | null;
  version: number;
};

type PlotsGetMapAnswer = {
  id: string;
  year: number;
  /** Of the middle of the site. */
  latitude: number;
  longitude: number;
  /** In metres, from west to east. A site plan is stretched to it. */
  width: number;
  /** The planning team. */
  teamId: string | null;
  /** Advertised only. `placementOpen` decides. */
  opensOn: string | null;
  closesOn: string | null;
  placementOpen: boolean;
  tileUrl: string | null;
  attribution: string | null;
  maxZoom: number;
  lastTest: {
    outcome: "ok" | "unreachable" | "redirected" | "refused" | "notPicture";
    status: number | null;
    at: string;
  } | null;
  /** The site plan's height over its width, if there is one. */
  planRatio: number | null;
  version: number;
};

type PlotsGetShapeAnswer = {
  /** A plot has its season's. */
  id: string;
  mapId: string;
  kind: "plot" | "zone" | "boundary";
  /** A plot has its camp's. */
  name: string | null;
  campId: string | null;
  /** A GeoJSON polygon, longitude first. */
  outline: {
    type: "Polygon";
    coordinates: ReadonlyArray<ReadonlyArray<ReadonlyArray<number>>>;
  } | null;
  /** In square metres. */
  area: number;
  /** The plots that a plot shares ground with. */
  overlaps: ReadonlyArray<{
    id: string;
    name: string | null;
    /** In square metres. */
    area: number;
  }>;
  /** The zones that a plot lies in. */
  zones: ReadonlyArray<{
    id: string;
    name: string | null;
    /** In square metres. */
    area: number;
  }>;
  /** How much of a plot is beyond the boundary. */
  outside: number;
  version: number;
};

type PostsGetAnswer = {
  id: string;
  teamId: string;
  title: string;
  description: string | null;
  critical: number;
  important: number;
  optional: number;
  /** Its holders are the team's coordinators. A team has at most one such post. */
  coordinates: boolean;
  holderIds: ReadonlyArray<string>;
  /** Holders fill the most pressing slots first. */
  vacancies: {
    critical: number;
    important: number;
    optional: number;
  };
  version: number;
};

type RegisterAddNoteAnswer = {
  id: string;
  personId: string;
  authorId: string | null;
  text: string;
  createdAt: string;
};

type RegisterCreateFieldAnswer = {
  id: string;
  name: string;
  /** It cannot change once anyone has a value. */
  type: "text" | "number" | "date" | "yesNo" | "choice" | "choices";
  choices: ReadonlyArray<string>;
  /** Who reads it, besides the person. */
  audience: "medical" | "board" | "coordinators" | "teammates" | "members";
  /** Asked of newcomers, and cannot be cleared. It blocks no other change. */
  required: boolean;
  searchable: boolean;
  memberEditable: boolean;
  /** Whether the directory has a column for it. */
  listed: boolean;
  deletedAt: string | null;
  version: number;
};

type RegisterGetAnswer = {
  id: string;
  memberNumber: string | null;
  joinedOn: string | null;
  street: string | null;
  postalCode: string | null;
  country: string | null;
  tags: ReadonlyArray<string>;
  contacts: ReadonlyArray<{
    label: string;
    value: string;
    audience: "board" | "coordinators" | "teammates" | "members";
  }>;
  values: Record<string, string | number | boolean | ReadonlyArray<string>>;
  version: number;
};

type RolesGrantAnswer = {
  id: string;
  personId: string;
  name: string;
  role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin" | "MedicalOfficer" | "TicketAdmin";
  startsAt: string;
  endsAt: string | null;
  phase: "current" | "upcoming" | "ended";
  version: number;
};

type RolesProposeAnswer = {
  id: string;
  personId: string;
  role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin" | "MedicalOfficer" | "TicketAdmin";
  startsAt: string | null;
  endsAt: string | null;
  reason: string | null;
  proposerId: string;
  createdAt: string;
};

type ShiftsAddHoursAnswer = {
  id: string;
  personId: string;
  teamId: string;
  eventId: string | null;
  workedOn: string;
  minutes: number;
  reason: string;
  state: "pending" | "approved" | "rejected";
};

type ShiftsCoveragePart = {
  day: string;
  shifts: number;
  needed: number;
  covered: number;
};

type ShiftsGetAnswer = {
  id: string;
  title: string;
  notes: string | null;
  startsAt: string;
  endsAt: string;
  minimum: number;
  maximum: number;
  /** Required on top of the rota's. */
  qualificationIds?: ReadonlyArray<string>;
  rotaId: string;
  rotaName: string;
  teamId: string;
  admission: "open" | "byApproval";
  eventId: string;
  eventName: string;
  timeZone: string;
  confirmed: number;
  pending: number;
  waiting: number;
  tags?: ReadonlyArray<string>;
  /** The shift's qualifications and its rota's. */
  requiredIds?: ReadonlyArray<string>;
  opensAt?: string | null;
  withdrawUntil?: string | null;
  cancelledAt: string | null;
  version: number;
};

type ShiftsGetEventAnswer = {
  id: string;
  name: string;
  description: string | null;
  /** An IANA name, such as Europe/Madrid. */
  timeZone: string;
  startsOn: string;
  endsOn: string;
  /** Days before `startsOn` are for building up. */
  buildStartsOn?: string | null;
  /** Days after `endsOn` are for clearing away. */
  strikeEndsOn?: string | null;
  /** Until then, nobody signs themselves up. */
  opensAt?: string | null;
  /** Each shift opens no sooner than this before its start. */
  opensHoursBefore?: number | null;
  /** From then on, only a coordinator takes a confirmed person off. */
  withdrawHoursBefore?: number | null;
  /** With this many no-shows, nobody signs themselves up. */
  noShowLimit?: number | null;
  version: number;
};

type ShiftsGetOfferAnswer = {
  id: string;
  signUpId: string;
  personId: string;
  recipientId: string;
  wantedSignUpId: string | null;
  state: "offered" | "accepted" | "completed" | "declined" | "refused" | "withdrawn" | "expired";
  /** The shifts whose coordinators have yet to agree. */
  awaitedShiftIds: ReadonlyArray<string>;
  createdAt: string;
};

type ShiftsGetRotaAnswer = {
  id: string;
  eventId: string;
  name: string;
  description: string | null;
  teamId: string;
  /** An open rota confirms sign-ups at once. */
  admission: "open" | "byApproval";
  tags?: ReadonlyArray<string>;
  /** Each of its shifts requires these. */
  qualificationIds?: ReadonlyArray<string>;
  version: number;
};

type ShiftsSignUpAnswer = {
  id: string;
  shiftId: string;
  personId: string;
  state: "confirmed" | "pending" | "waiting" | "noShow" | "refused" | "withdrawn" | "cancelled";
  reason: string | null;
  startsAt: string;
  endsAt: string;
  createdAt: string;
  checkedInAt?: string | null;
  /** Why someone who lacks a qualification gets the place even so. */
  waiver?: string | null;
  version: number;
};

type SpreadsheetsImportAnswer = {
  id: string;
  kind: "people" | "tasks" | "clients" | "products" | "shifts" | "tickets";
  fileName: string;
  creatorId: string | null;
  state: "uploaded" | "running" | "done" | "failed" | "dropped";
  percent: number;
  created: number;
  updated: number;
  unchanged: number;
  failure: {
    key: string;
    params?: Record<string, unknown>;
  } | null;
  createdAt: string;
};

type SsoGetProviderPart = {
  /** As in "Sign in with …". */
  label: string;
  issuer: string;
  clientId: string;
  /** Someone with a verified address there signs in without connecting first. */
  trustedDomain?: string | null;
  isSecretReadable: boolean;
};

type TasksGetAnswer = {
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
};

type TeampagesGetAnswer = {
  teamId: string;
  /** Markdown. */
  body: string;
  buttons: ReadonlyArray<{
    label: string;
    /** A web, mail or phone address, or a path on this site. */
    url: string;
  }>;
  /** Shown only to the team's own people and those who manage it. */
  resources: ReadonlyArray<{
    label: string;
    /** A web, mail or phone address, or a path on this site. */
    url: string;
  }>;
  /** Only for a department that is not hidden. */
  isPublic: boolean;
  /** 0 until it is first saved. */
  version: number;
};

type TeamsAddMemberAnswer = {
  id: string;
  name: string;
  role: "coordinator" | "member";
  joinedAt: string;
};

type TeamsGetAnswer = {
  id: string;
  name: string;
  description: string | null;
  /** The department that this is a sub-team of. */
  parentId: string | null;
  joining: "open" | "onRequest" | "hidden";
  /** Set on the teams whose members follow from the facts, and that refuse changes. */
  system?: string;
  createdAt: string;
  deletedAt: string | null;
  version: number;
};

type TeamsRequestToJoinAnswer = {
  id: string;
  teamId: string;
  personId: string;
  message: string | null;
  state: "pending" | "approved" | "rejected" | "withdrawn";
  reason: string | null;
  createdAt: string;
  version: number;
};

type TicketsGetAnswer = {
  id: string;
  eventId: string;
  reference: string;
  type: string | null;
  state: "valid" | "pending" | "void";
  checkedIn: boolean;
  name: string | null;
  email: string | null;
  personId: string | null;
  match: "address" | "hand" | "guest" | "unknown" | "ambiguous";
  order: TicketsGetPart1;
};

type TicketsGetEventAnswer = {
  id: string;
  name: string;
  year: number;
  endsOn: string;
  /** Sales are projected up to this day. */
  salesEndOn: string | null;
  capacity: number | null;
  /** What the vendor and the card processor keep of each payment. */
  feePercent: number | null;
  feePerTicket: {
    /** In the currency's smallest unit: 1250 is €12.50. */
    amount: number;
    currency: string;
  } | null;
  /** Prices include it. Null takes the tax that the vendor reports. */
  taxPercent: number | null;
  currency: string;
  version: number;
};

type TicketsGetPart1 = {
  reference: string;
  state: "paid" | "pending" | "cancelled";
  soldOn: string;
  /** Of the whole order. */
  revenue: number;
  name: string | null;
  email: string | null;
  personId: string | null;
};

type TicketsOrderCodesAnswer = {
  id: string;
  campaignId: string;
  count: number;
  made: number;
  state: "waiting" | "done" | "failed";
  fault: "unreachable" | "throttled" | "serverFault" | "denied" | "notFound" | "refused" | "redirected" | "garbled" | "incomplete" | "unscoped" | "otherCurrency" | "noKey" | "interrupted" | "unexpected" | null;
};

type TicketsSalesPart1 = {
  sold: number;
  revenue: number;
  fees: number;
  tax: number;
  donations: number;
};

type VolunteersAddExperienceAnswer = {
  heldOn: string;
  event: string;
  description: string | null;
  id: string;
  personId: string;
};

type VolunteersConfirmHoldingAnswer = {
  id: string;
  qualificationId: string;
  personId: string;
  expiresOn: string | null;
  confirmedAt: string | null;
  version: number;
};

type VolunteersCreateQualificationAnswer = {
  id: string;
  name: string;
  description: string | null;
  /** Without it, a person's own word is enough. */
  needsConfirmation: boolean;
  version: number;
};

type VolunteersGetProfileAnswer = {
  personId: string;
  skills: string | null;
  preferences: string | null;
  /** Rotas with these tags are highlighted. */
  tags: ReadonlyArray<string>;
  version: number;
};

type WebhooksCreateAnswer = {
  id: string;
  /** A public `https` address, unless the operator allows private ones. */
  url: string;
  /** The kinds of record to be told of. */
  kinds: ReadonlyArray<string>;
  paused: boolean;
  createdAt: string;
  version: number;
  /** For checking signatures. It is shown once. */
  secret: string;
};

type WebhooksUpdateAnswer = {
  id: string;
  /** A public `https` address, unless the operator allows private ones. */
  url: string;
  /** The kinds of record to be told of. */
  kinds: ReadonlyArray<string>;
  paused: boolean;
  createdAt: string;
  version: number;
};

type WorkspaceGetAccountAnswer = {
  id: string;
  address: string;
  givenName: string;
  familyName: string;
  state: "active" | "suspended" | "creating";
  administers: boolean;
  personId: string | null;
  /** Why it has not been made yet. */
  problem: {
    cause: "noAnswer" | "notReady" | "groupNotFound" | "notFound" | "forbidden" | "cannotShare" | "keyRefused" | "keyUnreadable" | "addressRejected" | "addressTaken" | "notInSharedDrive" | "ownerGone" | "twoClaims" | "busy" | "refused";
    /** Google's status and reason. */
    detail: string;
  } | null;
};

type WorkspaceGetResourceAnswer = {
  id: string;
  shape: "group" | "sharedDrive" | "folder" | "file";
  /** Google's id. */
  reference: string;
  name: string;
  address: string | null;
  links: ReadonlyArray<{
    id: string;
    teamId: string;
    level: "reader" | "commenter" | "writer" | "fileOrganizer" | null;
  }>;
  missing: number;
  extra: number;
  /** People whose address Google has rejected. */
  skipped: number;
  drift: ReadonlyArray<{
    setting: string;
    expected: string;
    found: string;
  }>;
  comparedAt: string | null;
  problem: {
    cause: "noAnswer" | "notReady" | "groupNotFound" | "notFound" | "forbidden" | "cannotShare" | "keyRefused" | "keyUnreadable" | "addressRejected" | "addressTaken" | "notInSharedDrive" | "ownerGone" | "twoClaims" | "busy" | "refused";
    /** Google's status and reason. */
    detail: string;
  } | null;
  outbox: {
    attempts: number;
    /** Null if given up on. */
    dueAt: string | null;
  } | null;
};

type WorkspaceLinkGroupAnswer = {
  id: string;
  teamId: string;
  kind: "group" | "drive";
  asked: string;
  level: "reader" | "commenter" | "writer" | "fileOrganizer" | null;
  /** Null while it waits for approval. */
  resource: WorkspaceLinksOfPart1 | null;
};

type WorkspaceLinksOfPart1 = {
  id: string;
  shape: "group" | "sharedDrive" | "folder" | "file";
  /** Google's id. */
  reference: string;
  name: string;
  address: string | null;
  problem: {
    cause: "noAnswer" | "notReady" | "groupNotFound" | "notFound" | "forbidden" | "cannotShare" | "keyRefused" | "keyUnreadable" | "addressRejected" | "addressTaken" | "notInSharedDrive" | "ownerGone" | "twoClaims" | "busy" | "refused";
    /** Google's status and reason. */
    detail: string;
  } | null;
};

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
      rows: ReadonlyArray<AuditListPart>;
    }>;
  };
  batches: {
    /** List the bulk actions that are open to you. */
    actions: (options?: CallOptions) => Promise<{
      rows: ReadonlyArray<{
        list: string;
        action: string;
        needsValue: boolean;
      }>;
    }>;
    /** Read the progress of a bulk action of yours. */
    get: (id: Key, options?: CallOptions) => Promise<BatchesGetAnswer>;
    /** List the records that it skipped, and why. */
    skipped: Listing<[id: Key, query?: {
      sort?: "position";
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
        recordId: string;
        cause: {
          key: string;
          params?: Record<string, unknown>;
        } | null;
      }>;
    }>;
    /** Start a bulk action. */
    start: (body: {
      /** Such as `people`, `tasks`, `clients` or `products`. */
      list: string;
      action: string;
      /** For an action that asks for one, such as a tag or the id of a team. */
      value?: string;
      ids: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<BatchesGetAnswer>;
  };
  budget: {
    /** Make a draft the active year. */
    activateYear: (id: Key, options?: ChangeOptions) => Promise<BudgetGetYearAnswer>;
    /** List what has happened to a category. */
    categoryHistory: Listing<[id: Key, query?: {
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Freeze the active year for good. */
    closeYear: (id: Key, options?: ChangeOptions) => Promise<BudgetGetYearAnswer>;
    /** Add a category to a group. */
    createCategory: (id: Key, body: {
      name: string;
      /** The department or sub-team whose coordinators keep the category. */
      teamId?: string | null;
      /** What it counts. For income: a kind of bill, such as `dues` or `order`, or `salesRevenue`. For expenses: `salesFees` or `salesTax`. */
      source?: string | null;
    }, options?: ChangeOptions) => Promise<BudgetGetCategoryAnswer>;
    /** Add a group to a year. */
    createGroup: (id: Key, body: {
      name: string;
      flow?: "expense" | "income";
      restricted?: boolean;
    }, options?: ChangeOptions) => Promise<BudgetGetGroupAnswer>;
    /** Add a line item to a category. */
    createItem: (id: Key, body: {
      name: string;
      note?: string | null;
      planned: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      actual?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
    }, options?: ChangeOptions) => Promise<BudgetGetItemAnswer>;
    /** Make a draft year, in the organisation's currency. */
    createYear: (body: {
      name: string;
      /** The first day whose entries in the ledger count for the year. */
      startsOn?: string | null;
      endsOn?: string | null;
      /** A year whose groups, categories, line items and planned amounts it starts with. */
      copyOf?: string | null;
    }, options?: ChangeOptions) => Promise<BudgetGetYearAnswer>;
    /** Delete an empty category. */
    deleteCategory: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Delete an empty group. */
    deleteGroup: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Delete a line item. */
    deleteItem: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Delete an empty year. */
    deleteYear: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a category. */
    getCategory: (id: Key, options?: CallOptions) => Promise<BudgetGetCategoryAnswer>;
    /** Read a group. */
    getGroup: (id: Key, options?: CallOptions) => Promise<BudgetGetGroupAnswer>;
    /** Read a line item. */
    getItem: (id: Key, options?: CallOptions) => Promise<BudgetGetItemAnswer>;
    /** Read a budget year. */
    getYear: (id: Key, options?: CallOptions) => Promise<BudgetGetYearAnswer>;
    /** List what has happened to a group. */
    groupHistory: Listing<[id: Key, query?: {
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List what has happened to a line item. */
    itemHistory: Listing<[id: Key, query?: {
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List the changes that you may see, with their figures before and after. */
    listChanges: Listing<[id: Key, query?: {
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
      categoryId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        action: "budgetYear.created" | "budgetYear.updated" | "budgetYear.activated" | "budgetYear.closed" | "budgetYear.deleted" | "budgetGroup.created" | "budgetGroup.updated" | "budgetGroup.deleted" | "budgetCategory.created" | "budgetCategory.updated" | "budgetCategory.deleted" | "budgetItem.created" | "budgetItem.updated" | "budgetItem.deleted";
        subjectId: string;
        /** Its present name. Null once it has been deleted. */
        subjectName: string | null;
        categoryId: string | null;
        before: BudgetListChangesPart1;
        after: BudgetListChangesPart1;
        actorId: string | null;
        at: string;
      }>;
    }>;
    /** List the line items that you may see. */
    listItems: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "planned" | "actual";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      categoryId?: string;
      flow?: "expense" | "income";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        categoryId: string;
        name: string;
        note: string | null;
        planned: {
          /** In the currency's smallest unit: 1250 is €12.50. */
          amount: number;
          currency: string;
        };
        actual: {
          /** In the currency's smallest unit: 1250 is €12.50. */
          amount: number;
          currency: string;
        };
        version: number;
        groupName: string;
        categoryName: string;
        flow: "expense" | "income";
      }>;
    }>;
    /** List budget years, newest first. */
    listYears: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt" | "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "draft" | "active" | "closed";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<BudgetGetYearAnswer>;
    }>;
    /** List the year's weeks of ticket sales, finished and projected. */
    salesOf: (id: Key, options?: CallOptions) => Promise<ReadonlyArray<{
      startsOn: string;
      endsOn: string;
      /** A projected line counts towards no actual amount. */
      projected: boolean;
      sold: number;
      /** With its tax, and without donations. Amounts are in the year's currency. */
      revenue: number;
      fees: number;
      tax: number;
      donations: number;
    }>>;
    /** Read the totals of the groups and categories that you may see. */
    summarise: (id: Key, options?: CallOptions) => Promise<{
      expense: {
        planned: {
          amount: number;
          currency: string;
        };
        actual: {
          amount: number;
          currency: string;
        };
      };
      income: {
        planned: {
          amount: number;
          currency: string;
        };
        actual: {
          amount: number;
          currency: string;
        };
      };
      groups: ReadonlyArray<{
        id: string;
        yearId: string;
        name: string;
        flow: "expense" | "income";
        restricted: boolean;
        version: number;
        planned: {
          amount: number;
          currency: string;
        };
        actual: {
          amount: number;
          currency: string;
        };
        categories: ReadonlyArray<{
          id: string;
          yearId: string;
          groupId: string;
          name: string;
          /** The department or sub-team whose coordinators keep the category. */
          teamId: string | null;
          /** What it counts. For income: a kind of bill, such as `dues` or `order`, or `salesRevenue`. For expenses: `salesFees` or `salesTax`. */
          source?: string | null;
          version: number;
          planned: {
            amount: number;
            currency: string;
          };
          actual: {
            amount: number;
            currency: string;
          };
          /** The part of the actual amount that comes from the ledger or from sales, and not from line items. */
          booked: {
            amount: number;
            currency: string;
          };
        }>;
      }>;
    }>;
    /** Rename a category, or hand it to a team. */
    updateCategory: (id: Key, body?: {
      name?: string;
      /** The department or sub-team whose coordinators keep the category. */
      teamId?: string | null;
      /** What it counts. For income: a kind of bill, such as `dues` or `order`, or `salesRevenue`. For expenses: `salesFees` or `salesTax`. */
      source?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<BudgetGetCategoryAnswer>;
    /** Change or restrict a group. */
    updateGroup: (id: Key, body?: {
      name?: string;
      flow?: "expense" | "income";
      restricted?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<BudgetGetGroupAnswer>;
    /** Change a line item. */
    updateItem: (id: Key, body?: {
      name?: string;
      note?: string | null;
      planned?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      actual?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<BudgetGetItemAnswer>;
    /** Rename a budget year. */
    updateYear: (id: Key, body?: {
      name?: string;
      /** The first day whose entries in the ledger count for the year. */
      startsOn?: string | null;
      endsOn?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<BudgetGetYearAnswer>;
    /** List what has happened to a budget year. */
    yearHistory: Listing<[id: Key, query?: {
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
  };
  calendar: {
    /** Say yes, no or maybe. */
    answer: (id: Key, body: {
      reply: "yes" | "maybe" | "no";
      guests?: number;
    }, options?: ChangeOptions) => Promise<CalendarAnswerAnswer>;
    /** Cancel one occurrence. */
    cancel: (id: Key, options?: ChangeOptions) => Promise<CalendarMoveAnswer>;
    /** Put something in the calendar, once or repeating. */
    create: (body: {
      title: string;
      /** Markdown. */
      description?: string | null;
      location?: string | null;
      startsOn: string;
      /** As `19:30`. With no times, it takes whole days. */
      startTime?: string | null;
      /** By default, the day on which it starts. */
      endsOn?: string | null;
      endTime?: string | null;
      /** By default, the organisation's. */
      timeZone?: string;
      /** The monthly ones follow `startsOn`: its date, its nth weekday, or the last such. */
      repeat?: "never" | "daily" | "weekly" | "monthly" | "monthlyOnWeekday" | "monthlyOnLast" | "yearly";
      /** Every so many days, weeks, months or years. */
      interval?: number;
      /** For a weekly series: its days besides that of `startsOn`. Weeks start on Monday. */
      alsoEvery?: ReadonlyArray<"monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday">;
      /** Without it, the series goes on. */
      lastOn?: string | null;
      /** Places at each occurrence, guests included. */
      capacity?: number | null;
      guestsEach?: number;
      /** Null is for everyone. It cannot be changed. */
      teamId?: string | null;
    }, options?: ChangeOptions) => Promise<CalendarGetEntryAnswer>;
    /** Delete an entry for good, with its answers. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read an occurrence, with its headcount and your answer. */
    get: (id: Key, options?: CallOptions) => Promise<{
      id: string;
      entry: CalendarGetEntryAnswer;
      /** The day that its series gave it. */
      originalOn: string;
      allDay: boolean;
      startsOn: string;
      endsOn: string;
      startsAt: string;
      endsAt: string;
      moved: boolean;
      cancelled: boolean;
      version: number;
      headcount: {
        /** Guests included. */
        taken: number;
        waiting: number;
        maybe: number;
      };
      answer: CalendarAnswerAnswer | null;
    }>;
    /** Read a calendar entry. */
    getEntry: (id: Key, options?: CallOptions) => Promise<CalendarGetEntryAnswer>;
    /** List what has happened to a calendar entry. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Ask those who have not answered. */
    invite: (id: Key, options?: ChangeOptions) => Promise<{
      asked: number;
    }>;
    /** List occurrences, soonest first. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "startsAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      /** The first day. By default, those that are not over are listed. */
      from?: string;
      /** The last day. */
      until?: string;
      teamId?: string;
      entryId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<CalendarMoveAnswer>;
    }>;
    /** List who is coming, or for an organiser every answer. */
    listAnswers: Listing<[id: Key, query?: {
      sort?: "turn";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "yes" | "maybe" | "no" | "waiting" | "open";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<CalendarAnswerAnswer>;
    }>;
    /** Move one occurrence of a series. */
    move: (id: Key, body: {
      startsOn: string;
      /** As `19:30`. With no times, it takes whole days. */
      startTime?: string | null;
      /** By default, the day on which it starts. */
      endsOn?: string | null;
      endTime?: string | null;
      version?: number;
    }, options?: ChangeOptions) => Promise<CalendarMoveAnswer>;
    /** Record whether someone came. */
    recordAttendance: (id: Key, body: {
      personId: string;
      attended: boolean;
    }, options?: ChangeOptions) => Promise<CalendarAnswerAnswer>;
    /** Take back a cancellation. */
    reinstate: (id: Key, options?: ChangeOptions) => Promise<CalendarMoveAnswer>;
    /** Change an entry, and those of its occurrences that have not started. */
    update: (id: Key, body?: {
      title?: string;
      /** Markdown. */
      description?: string | null;
      location?: string | null;
      startsOn?: string;
      /** As `19:30`. With no times, it takes whole days. */
      startTime?: string | null;
      /** By default, the day on which it starts. */
      endsOn?: string | null;
      endTime?: string | null;
      /** By default, the organisation's. */
      timeZone?: string;
      /** The monthly ones follow `startsOn`: its date, its nth weekday, or the last such. */
      repeat?: "never" | "daily" | "weekly" | "monthly" | "monthlyOnWeekday" | "monthlyOnLast" | "yearly";
      /** Every so many days, weeks, months or years. */
      interval?: number;
      /** For a weekly series: its days besides that of `startsOn`. Weeks start on Monday. */
      alsoEvery?: ReadonlyArray<"monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday">;
      /** Without it, the series goes on. */
      lastOn?: string | null;
      /** Places at each occurrence, guests included. */
      capacity?: number | null;
      guestsEach?: number;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<CalendarGetEntryAnswer>;
  };
  campaigns: {
    /** Start a campaign. */
    activate: (id: Key, options?: ChangeOptions) => Promise<CampaignsCreateAnswer>;
    /** Add codes. */
    addCodes: (id: Key, body: {
      values: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<{
      added: number;
      /** Left out, since the campaign or an earlier row has them. */
      repeated: number;
    }>;
    /** Complete a campaign. */
    complete: (id: Key, options?: ChangeOptions) => Promise<CampaignsCreateAnswer>;
    /** Make a draft campaign. */
    create: (body: {
      name: string;
      /** Sent with each code. */
      description?: string | null;
    }, options?: ChangeOptions) => Promise<CampaignsCreateAnswer>;
    /** Delete a draft and its codes. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Remove the codes that are neither granted nor redeemed. */
    discardAvailable: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a campaign and its progress. */
    get: (id: Key, options?: CallOptions) => Promise<CampaignsGetAnswer>;
    /** List what has happened to a campaign and its codes. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List campaigns with their progress, newest first. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt" | "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "draft" | "active" | "completed";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<CampaignsGetAnswer>;
    }>;
    /** List a campaign's codes. */
    listCodes: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "value" | "grantedAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "available" | "granted" | "sent" | "redeemed";
      personId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        campaignId: string;
        value: string;
        state: "available" | "granted" | "sent" | "redeemed";
        personId: string | null;
        grantedAt: string | null;
        sentAt: string | null;
        redeemedAt: string | null;
        /** Null if nobody holds the code, or the holder has been deleted. */
        personName: string | null;
      }>;
    }>;
    /** List your own codes, newest first. */
    listMine: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "grantedAt";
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
        id: string;
        campaignId: string;
        value: string;
        state: "available" | "granted" | "sent" | "redeemed";
        personId: string | null;
        grantedAt: string | null;
        sentAt: string | null;
        redeemedAt: string | null;
        campaign: {
          name: string;
          /** Sent with each code. */
          description: string | null;
        };
      }>;
    }>;
    /** Load codes from a file. */
    loadCodes: (id: Key, body: {
      file: {
        name?: string;
        /** In base64. */
        content: string;
      };
      /** The heading above the codes, or the number of their column. */
      column?: string | null;
      firstRow?: "heading" | "code" | null;
      encoding?: "utf-8" | "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" | "windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "gbk" | "gb18030" | "big5" | "shift_jis" | "euc-jp" | "euc-kr" | null;
    }, options?: ChangeOptions) => Promise<{
      added: number;
      /** Left out, since the campaign or an earlier row has them. */
      repeated: number;
    }>;
    /** Mark a code as redeemed. */
    redeem: (id: Key, childId: Key, options?: ChangeOptions) => Promise<CampaignsRedeemAnswer>;
    /** Mark the codes in a file as redeemed. */
    redeemFromFile: (id: Key, body: {
      file: {
        name?: string;
        /** In base64. */
        content: string;
      };
      /** The heading above the codes, or the number of their column. */
      column?: string | null;
      firstRow?: "heading" | "code" | null;
      encoding?: "utf-8" | "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" | "windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "gbk" | "gb18030" | "big5" | "shift_jis" | "euc-jp" | "euc-kr" | null;
    }, options?: ChangeOptions) => Promise<{
      redeemed: number;
      alreadyRedeemed: number;
      /** The codes in the file that the campaign does not have. */
      unknown: ReadonlyArray<string>;
    }>;
    /** Mail a code to its holder again. */
    resend: (id: Key, childId: Key, options?: ChangeOptions) => Promise<CampaignsRedeemAnswer>;
    /** Grant and mail a code to each member of a team who has none. */
    sendWave: (id: Key, body: {
      teamId: string;
    }, options?: ChangeOptions) => Promise<{
      granted: number;
      /** Left without a code, since they have no address and no household. */
      unreachable: number;
    }>;
    /** Take back the mark that a code was redeemed. */
    unredeem: (id: Key, childId: Key, options?: ChangeOptions) => Promise<CampaignsRedeemAnswer>;
    /** Change a campaign. */
    update: (id: Key, body?: {
      name?: string;
      /** Sent with each code. */
      description?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<CampaignsCreateAnswer>;
  };
  camps: {
    /** Add a lead. */
    addLead: (id: Key, body: {
      personId: string;
    }, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Add a picture, after the others. */
    addPicture: (id: Key, body: {
      picture: {
        name?: string;
        /** In base64. */
        content: string;
      };
    }, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Apply for an open year. A camp that was approved before is active at once. */
    applyForSeason: (id: Key, body: {
      /** How many people the camp expects. */
      size?: number | null;
      needs?: string | null;
      year: number;
    }, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
    /** Approve a pending season. */
    approveSeason: (id: Key, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
    /** Delete a camp that is not in the directory, with its seasons. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** List the public directory of camps. */
    directory: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      year?: number;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<CampsGetListingAnswer>;
    }>;
    /** Write to a camp's leads, once in ten minutes. */
    enquire: (id: Key, body: {
      text: string;
      /** Whether the leads get the sender's email address. */
      showsAddress?: boolean;
    }, options?: ChangeOptions) => Promise<void>;
    /** Mark an active season as full. */
    fillSeason: (id: Key, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
    /** Read a camp with its private details. */
    get: (id: Key, options?: CallOptions) => Promise<CampsGetAnswer>;
    /** Read a picture of a camp in the directory. */
    getListedPicture: (id: Key, childId: Key, options?: CallOptions) => Promise<{
      /** A WebP, in base64. */
      content: string;
    }>;
    /** Read what is public of a camp. */
    getListing: (id: Key, options?: CallOptions) => Promise<CampsGetListingAnswer>;
    /** Read a picture of a camp that you lead or oversee. */
    getPicture: (id: Key, childId: Key, options?: CallOptions) => Promise<{
      /** A WebP, in base64. */
      content: string;
    }>;
    /** Read a season. */
    getSeason: (id: Key, options?: CallOptions) => Promise<CampsGetSeasonAnswer>;
    /** Read the public year, the open years and the name lock. */
    getSettings: (options?: CallOptions) => Promise<CampsGetSettingsAnswer>;
    /** List what has happened to a camp and its seasons. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List the camps that you lead or oversee. */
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
      leadId?: string;
      /** True gives the camps whose leads are all suspended or deleted. */
      leaderless?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<CampsGetAnswer>;
    }>;
    /** List what people have written to a camp. */
    listEnquiries: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "sentAt";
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
        id: string;
        campId: string;
        senderId: string;
        text: string;
        /** The sender's address, if they chose to show it. */
        replyTo: string | null;
        sentAt: string;
      }>;
    }>;
    /** List the seasons of the camps that you lead or oversee. */
    listSeasons: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt" | "year" | "campName";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      campId?: string;
      year?: number;
      state?: "pending" | "active" | "full" | "rejected" | "withdrawn";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        campId: string;
        year: number;
        state: "pending" | "active" | "full" | "rejected" | "withdrawn";
        /** How many people the camp expects. */
        size: number | null;
        needs: string | null;
        /** Why it was rejected, while it is. */
        reason: string | null;
        createdAt: string;
        version: number;
        campName: string;
      }>;
    }>;
    /** Move a picture among the others. */
    movePicture: (id: Key, childId: Key, body: {
      position: number;
    }, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Register a camp, with yourself as its lead. */
    register: (body: {
      name: string;
      description?: string | null;
      website?: string | null;
      /** For organisers. It is never public. */
      contact?: string | null;
    }, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Reject a pending season. */
    rejectSeason: (id: Key, body: {
      reason: string;
    }, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
    /** Remove a lead, or step down. */
    removeLead: (id: Key, personId: Key, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Remove a picture. */
    removePicture: (id: Key, childId: Key, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Rename a camp, even after the name lock. */
    rename: (id: Key, body: {
      name: string;
    }, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Mark a full season as having room again. */
    reopenSeason: (id: Key, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
    /** Apply again after a rejection or a withdrawal. */
    resubmitSeason: (id: Key, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
    /** Change or rename a camp. */
    update: (id: Key, body?: {
      name?: string;
      description?: string | null;
      website?: string | null;
      /** For organisers. It is never public. */
      contact?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<CampsGetAnswer>;
    /** Change a season's size or needs. */
    updateSeason: (id: Key, body?: {
      /** How many people the camp expects. */
      size?: number | null;
      needs?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
    /** Change the public year, the open years or the name lock. */
    updateSettings: (body?: {
      /** The one year that the directory shows. Null shows this year and later ones. */
      publicYear?: number | null;
      /** The years for which camps may apply. Null is this year and the next. */
      openYears?: ReadonlyArray<number> | null;
      /** From this day, only organisers can rename an approved camp. */
      nameLockOn?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<CampsGetSettingsAnswer>;
    /** Withdraw from a season. */
    withdrawSeason: (id: Key, options?: ChangeOptions) => Promise<CampsGetSeasonAnswer>;
  };
  cards: {
    /** Set Stripe's keys. */
    connect: (body: {
      secretKey: string;
      /** Of the webhook. Without it, payments are found by polling alone. */
      signingSecret?: string | null;
    }, options?: ChangeOptions) => Promise<void>;
    /** Remove Stripe's keys. */
    disconnect: (options?: ChangeOptions) => Promise<void>;
    /** List a bill's card payments, with their refunds. */
    paymentsOf: (id: Key, options?: CallOptions) => Promise<ReadonlyArray<CardsRefundAnswer>>;
    /** Ask Stripe now for what has not been booked. */
    poll: (options?: ChangeOptions) => Promise<void>;
    /** Take one of Stripe's events, signed in the header Stripe-Signature. */
    receive: (options?: ChangeOptions) => Promise<void>;
    /** Give money back to the card. */
    refund: (id: Key, body: {
      amount: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      /** The payment's. A refund raises it, so a request that is repeated refunds nothing more. */
      version: number;
    }, options?: ChangeOptions) => Promise<CardsRefundAnswer>;
    /** Get the address at which to pay your bill by card. */
    start: (id: Key, query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<{
      url: string;
    }>;
    /** See whether cards are on. */
    vendor: (options?: CallOptions) => Promise<{
      /** Unreadable if the site's secret key has changed. */
      mode: "off" | "test" | "live" | "unreadable";
      takesWebhooks: boolean;
    }>;
  };
  catalog: {
    /** Add a product. */
    create: (body: {
      /** Unique, whatever its case and accents. */
      code: string;
      name: string;
      description?: string | null;
      /** By language. An update replaces only the languages that it names. */
      translations?: Record<string, {
        name: string | null;
        description: string | null;
      }>;
      /** One that is not on the list of brands is added to it. */
      brand?: string | null;
      /** Likewise. */
      type?: string | null;
      /** In the organisation's currency. */
      price: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      /** The percentage of tax that the price includes. */
      taxRate?: number | null;
      /** Null when it is not counted. */
      stock?: number | null;
    }, options?: ChangeOptions) => Promise<CatalogCreateAnswer>;
    /** Add a brand or a type. */
    createLabel: (body: {
      kind: "brand" | "type";
      name: string;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      kind: "brand" | "type";
      name: string;
    }>;
    /** Delete a product, which can be restored. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Delete a brand or a type, and take it off its products. */
    deleteLabel: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** List the brands and types that are in use. */
    facets: (options?: CallOptions) => Promise<{
      brands: ReadonlyArray<string>;
      types: ReadonlyArray<string>;
    }>;
    /** Read a product. */
    get: (id: Key, query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<CatalogGetAnswer>;
    /** List what has happened to a product. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List the brands and types, in use or not. */
    labels: (options?: CallOptions) => Promise<ReadonlyArray<{
      id: string;
      kind: "brand" | "type";
      name: string;
    }>>;
    /** List the products in the shop. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "price" | "code" | "createdAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      brand?: string;
      type?: string;
      /** True gives the deleted products instead. Only for staff. */
      deleted?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<CatalogGetAnswer>;
    }>;
    /** Remove a product's picture. */
    removePicture: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Rename a brand or a type, on its products too. */
    renameLabel: (id: Key, body: {
      name: string;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      kind: "brand" | "type";
      name: string;
    }>;
    /** Restore a deleted product. */
    restore: (id: Key, options?: ChangeOptions) => Promise<CatalogCreateAnswer>;
    /** Set a product's picture. */
    setPicture: (id: Key, body: {
      picture: {
        name?: string;
        /** In base64. */
        content: string;
      };
    }, options?: ChangeOptions) => Promise<CatalogCreateAnswer>;
    /** Change, translate, reprice or restock a product. */
    update: (id: Key, body?: {
      /** Unique, whatever its case and accents. */
      code?: string;
      name?: string;
      description?: string | null;
      /** By language. An update replaces only the languages that it names. */
      translations?: Record<string, {
        name: string | null;
        description: string | null;
      }>;
      /** One that is not on the list of brands is added to it. */
      brand?: string | null;
      /** Likewise. */
      type?: string | null;
      /** In the organisation's currency. */
      price?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      /** The percentage of tax that the price includes. */
      taxRate?: number | null;
      /** Null when it is not counted. */
      stock?: number | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<CatalogCreateAnswer>;
  };
  claims: {
    /** Add an expense, with its receipt. */
    addLine: (id: Key, body: {
      /** A JPEG, PNG, WebP, GIF or PDF. */
      receipt: {
        name?: string;
        /** In base64. */
        content: string;
      };
      description: string;
      amount: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      spentOn: string;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Approve a claim. */
    approve: (id: Key, body?: {
      /** The most that is to be paid. */
      cap?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      } | null;
      /** If given, it fails when the claim is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** List the categories that you can claim from. */
    categories: (options?: CallOptions) => Promise<ReadonlyArray<{
      id: string;
      name: string;
      groupName: string;
    }>>;
    /** Start a claim. */
    create: (body: {
      title: string;
      /** One of the budget's. Without it, the claim goes straight to finance. */
      categoryId?: string | null;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Endorse a claim in your team's category. */
    endorse: (id: Key, body?: {
      /** The most that is to be paid. */
      cap?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      } | null;
      /** If given, it fails when the claim is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Read a claim. */
    get: (id: Key, options?: CallOptions) => Promise<ClaimsGetAnswer>;
    /** Get a receipt. */
    getReceipt: (id: Key, childId: Key, options?: CallOptions) => Promise<{
      type: "image/webp" | "application/pdf";
      /** In base64. */
      content: string;
    }>;
    /** List what has happened to a claim. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List your expense claims, and those that you may decide or read. */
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
      state?: "draft" | "submitted" | "endorsed" | "approved" | "paid" | "withdrawn";
      personId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ClaimsGetAnswer>;
    }>;
    /** Record that a claim has been paid. */
    pay: (id: Key, body: {
      /** By default, the claim's own. */
      categoryId?: string;
      method: "transfer" | "cash";
      /** By default, today. */
      paidOn?: string;
      /** If given, it fails when the claim is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Send a claim back. */
    reject: (id: Key, body: {
      reason: string;
      /** If given, it fails when the claim is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Remove an expense and its receipt. */
    removeLine: (id: Key, childId: Key, options?: ChangeOptions) => Promise<void>;
    /** Submit a claim, with the account to pay into. */
    submit: (id: Key, body: {
      holder: string;
      iban: string;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Reverse a payment that was recorded by mistake. */
    unpay: (id: Key, body: {
      reason: string;
      /** If given, it fails when the claim is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Change a draft. */
    update: (id: Key, body?: {
      title?: string;
      /** One of the budget's. Without it, the claim goes straight to finance. */
      categoryId?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
    /** Withdraw a claim that is not yet approved. */
    withdraw: (id: Key, options?: ChangeOptions) => Promise<ClaimsGetAnswer>;
  };
  clients: {
    /** Add a client. */
    create: (body: {
      /** Unique, whatever its case and accents. A deleted client keeps its code. */
      code: string;
      name: string;
      type?: "customer" | "sponsor" | "supplier";
      status?: "new" | "active" | "suspended";
      parentId?: string | null;
      /** The member who looks after the client. */
      responsibleId?: string | null;
      /** Replaced as a whole. */
      address?: {
        street?: string | null;
        postalCode?: string | null;
        city?: string | null;
        /** ISO 3166-1, such as `ES`. */
        countryCode?: string | null;
        /** ISO 3166-2, such as `ES-AN`. */
        regionCode?: string | null;
        /** Such as `ES-AN-SE`. */
        districtCode?: string | null;
      } | null;
      email?: string | null;
      phone?: string | null;
      mobile?: string | null;
      /** Shown on invoices. */
      taxNumber?: string | null;
    }, options?: ChangeOptions) => Promise<ClientsGetAnswer>;
    /** Delete a client, until it is restored. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a client. */
    get: (id: Key, options?: CallOptions) => Promise<ClientsGetAnswer>;
    /** List what has happened to a client. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List customers, sponsors and suppliers. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "code" | "createdAt" | "changedAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      type?: "customer" | "sponsor" | "supplier";
      /** By default, all that are not deleted. */
      status?: "new" | "active" | "suspended" | "deleted";
      parentId?: string;
      responsibleId?: string;
      /** A country, a region or a district. */
      placeCode?: string;
      createdFrom?: string;
      createdUntil?: string;
      changedFrom?: string;
      changedUntil?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ClientsGetAnswer>;
    }>;
    /** Remove for good a client that nothing refers to. */
    purge: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Restore a deleted client. */
    restore: (id: Key, options?: ChangeOptions) => Promise<ClientsGetAnswer>;
    /** Change a client. */
    update: (id: Key, body?: {
      /** Unique, whatever its case and accents. A deleted client keeps its code. */
      code?: string;
      name?: string;
      type?: "customer" | "sponsor" | "supplier";
      status?: "new" | "active" | "suspended";
      parentId?: string | null;
      /** The member who looks after the client. */
      responsibleId?: string | null;
      /** Replaced as a whole. */
      address?: {
        street?: string | null;
        postalCode?: string | null;
        city?: string | null;
        /** ISO 3166-1, such as `ES`. */
        countryCode?: string | null;
        /** ISO 3166-2, such as `ES-AN`. */
        regionCode?: string | null;
        /** Such as `ES-AN-SE`. */
        districtCode?: string | null;
      } | null;
      email?: string | null;
      phone?: string | null;
      mobile?: string | null;
      /** Shown on invoices. */
      taxNumber?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ClientsGetAnswer>;
  };
  consent: {
    /** Publish a document. */
    create: (body: {
      text: string;
      /** Whoever has not signed by then is restricted. */
      graceDays?: number;
      title: string;
      /** If given, only this team's members must sign. */
      teamId?: string | null;
    }, options?: ChangeOptions) => Promise<ConsentGetAnswer>;
    /** List every version of a document. */
    editions: (id: Key, options?: CallOptions) => Promise<{
      total: number;
      rows: ReadonlyArray<{
        number: number;
        text: string;
        hash: string;
        publishedAt: string;
      }>;
    }>;
    /** Read the latest version of a document. */
    get: (id: Key, options?: CallOptions) => Promise<ConsentGetAnswer>;
    /** List the legal documents. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "title" | "publishedAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      /** List the retired documents instead. */
      deleted?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ConsentGetAnswer>;
    }>;
    /** List the documents that apply to you. */
    obligations: (options?: CallOptions) => Promise<{
      total: number;
      rows: ReadonlyArray<{
        id: string;
        title: string;
        teamId: string | null;
        edition: number;
        text: string;
        hash: string;
        publishedAt: string;
        dueAt: string;
        deletedAt: string | null;
        /** When they signed the latest version. */
        signedAt: string | null;
        deadline: string | null;
      }>;
    }>;
    /** Publish a new version, which everyone must sign again. */
    publish: (id: Key, body: {
      text: string;
      /** Whoever has not signed by then is restricted. */
      graceDays?: number;
    }, options?: ChangeOptions) => Promise<ConsentGetAnswer>;
    /** List who has signed, and when. */
    records: Listing<[id: Key, query?: {
      sort?: "at";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      personId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ConsentSignAnswer>;
    }>;
    /** Stop asking for a document. Its records stay. */
    retire: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Agree to a document. */
    sign: (id: Key, body: {
      /** The version that was read. It must be the latest. */
      edition: number;
    }, options?: ChangeOptions) => Promise<ConsentSignAnswer>;
  };
  dues: {
    /** Stop billing someone. */
    cancel: (id: Key, options?: ChangeOptions) => Promise<DuesGetAnswer>;
    /** Give a member a type of dues. */
    create: (body: {
      planId: string;
      householdRate?: boolean;
      /** Paid until then outside the site. An unpaid invoice for a period that it reaches is cancelled. */
      creditedUntil?: string | null;
      /** By default, the start of the first period that is paid. */
      memberSince?: string | null;
      personId: string;
    }, options?: ChangeOptions) => Promise<DuesGetAnswer>;
    /** Add a type of dues. */
    createPlan: (body: {
      name: string;
      price: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      /** For further members of a household. */
      householdPrice?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      } | null;
      /** The length of a period. */
      months?: number;
      /** Month and day, as `01-31`. With it, periods are fixed years. Without, they roll. */
      yearStarts?: string | null;
      /** Joining after this day of a fixed year also covers the next. */
      cutOff?: string | null;
      graceDays?: number;
    }, options?: ChangeOptions) => Promise<DuesCreatePlanAnswer>;
    /** Delete a type of dues that nobody has. */
    deletePlan: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Give a type of dues to each member who has none. */
    enrolEveryone: (body: {
      planId: string;
    }, options?: ChangeOptions) => Promise<{
      added: number;
    }>;
    /** Read someone's dues. */
    get: (id: Key, options?: CallOptions) => Promise<DuesGetAnswer>;
    /** List what has happened to someone's dues. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List everyone's dues. */
    list: Listing<[query?: {
      sort?: "paidUntil";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      status?: "pending" | "current" | "grace" | "expired" | "cancelled";
      owes?: boolean;
      planId?: string;
      personId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<DuesGetAnswer>;
    }>;
    /** Read your dues, if you have any. */
    listOwn: (options?: CallOptions) => Promise<ReadonlyArray<DuesGetAnswer>>;
    /** List the periods that have been billed or waived. */
    periods: (id: Key, options?: CallOptions) => Promise<ReadonlyArray<{
      id: string;
      startsOn: string;
      endsOn: string;
      settled: boolean;
      waiver: string | null;
    }>>;
    /** List the types of dues. */
    plans: (options?: CallOptions) => Promise<ReadonlyArray<DuesCreatePlanAnswer>>;
    /** See what a billing run would bill. */
    preview: (options?: CallOptions) => Promise<ReadonlyArray<{
      planId: string;
      name: string;
      householdRate: boolean;
      count: number;
      price: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
    }>>;
    /** Bill someone again. */
    resume: (id: Key, options?: ChangeOptions) => Promise<DuesGetAnswer>;
    /** Bill everyone who is due. */
    run: (options?: ChangeOptions) => Promise<{
      invoiced: number;
      /** Renewed with no invoice, since their price is zero. */
      free: number;
    }>;
    /** Change someone's dues. */
    update: (id: Key, body?: {
      planId?: string;
      householdRate?: boolean;
      /** Paid until then outside the site. An unpaid invoice for a period that it reaches is cancelled. */
      creditedUntil?: string | null;
      /** By default, the start of the first period that is paid. */
      memberSince?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<DuesGetAnswer>;
    /** Change a type of dues. */
    updatePlan: (id: Key, body?: {
      name?: string;
      price?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      /** For further members of a household. */
      householdPrice?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      } | null;
      /** The length of a period. */
      months?: number;
      /** Month and day, as `01-31`. With it, periods are fixed years. Without, they roll. */
      yearStarts?: string | null;
      /** Joining after this day of a fixed year also covers the next. */
      cutOff?: string | null;
      graceDays?: number;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<DuesCreatePlanAnswer>;
    /** Waive the unpaid period, or else the next. */
    waive: (id: Key, body: {
      reason: string;
    }, options?: ChangeOptions) => Promise<DuesGetAnswer>;
  };
  duplicates: {
    /** Say that two records are two people. */
    dismiss: (body: {
      survivorId: string;
      duplicateId: string;
    }, options?: ChangeOptions) => Promise<void>;
    /** Merge a duplicate into the record to keep. It cannot be undone. */
    merge: (body: {
      survivorId: string;
      duplicateId: string;
      /** The names of the differences in which the duplicate's value is kept. */
      taken?: ReadonlyArray<string>;
      /** Lets the duplicate's addresses sign in as the survivor. Otherwise only the history keeps them. */
      keepsAddresses?: boolean;
    }, options?: ChangeOptions) => Promise<{
      survivorId: string;
    }>;
    /** Show where two records differ, and what stops their merge. */
    preview: (body: {
      survivorId: string;
      duplicateId: string;
    }, query: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<{
      differences: ReadonlyArray<{
        name: string;
        label: string;
        survivor: string;
        duplicate: string;
      }>;
      /** Any of them stops the merge. */
      conflicts: ReadonlyArray<string>;
    }>;
    /** List the pairs of records that may be one person. */
    suggest: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "reason" | "name";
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
        first: {
          id: string;
          name: string;
        };
        second: {
          id: string;
          name: string;
        };
        /** `requested`: the owner of one has proved that the other’s address is theirs. */
        reason: "requested" | "address" | "name";
      }>;
    }>;
  };
  factors: {
    /** Confirm that secret with a code. Your first factor ends your other sign-ins. */
    addAuthenticator: (body: {
      code: string;
    }, options?: ChangeOptions) => Promise<{
      /** Each works once, and cannot be read again. Empty if the old ones stand. */
      recoveryCodes: ReadonlyArray<string>;
    }>;
    /** Get a secret for an authenticator app. */
    beginAuthenticator: (options?: ChangeOptions) => Promise<{
      secret: string;
      /** For a QR code. */
      uri: string;
    }>;
    /** Finish a sign-in that awaits a second factor, with six digits or a recovery code. */
    completeSignIn: (body: {
      code: string;
      /** Of the sign-in that awaits it. */
      secret: string;
    }, options?: ChangeOptions) => Promise<{
      secret: string;
      expiresAt: string | null;
    }>;
    /** Remove one of your factors. */
    remove: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Replace your recovery codes. */
    renewRecoveryCodes: (options?: ChangeOptions) => Promise<{
      /** Each works once, and cannot be read again. Empty if the old ones stand. */
      recoveryCodes: ReadonlyArray<string>;
    }>;
    /** Read which roles need a second factor. */
    requiredRoles: (options?: CallOptions) => Promise<{
      roles: ReadonlyArray<string>;
    }>;
    /** Say which roles need a second factor. */
    requireFor: (body: {
      roles: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<void>;
    /** Remove the factors of someone who has lost them. */
    reset: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** List your passkeys and your authenticator. */
    statusOf: (options?: CallOptions) => Promise<{
      factors: ReadonlyArray<{
        id: string;
        personId: string;
        kind: "passkey" | "authenticator";
        label: string;
        createdAt: string;
      }>;
      recoveryCodesLeft: number;
    }>;
  };
  features: {
    /** List the features, and whether each is on. */
    list: (options?: CallOptions) => Promise<{
      features: ReadonlyArray<FeaturesUpdateAnswer>;
    }>;
    /** Switch a feature on or off. The operations of one that is off answer 404. */
    update: (id: Key, body: {
      on: boolean;
    }, options?: ChangeOptions) => Promise<FeaturesUpdateAnswer>;
  };
  feedback: {
    /** Assign a report to a person, a team or nobody. */
    assign: (id: Key, body?: {
      assigneeId?: string | null;
      teamId?: string | null;
    }, options?: ChangeOptions) => Promise<FeedbackGetAnswer>;
    /** Acknowledge, close or reopen a report. */
    changeState: (id: Key, body: {
      state: "open" | "acknowledged" | "resolved" | "wontFix";
      /** Added to the thread. */
      note?: string | null;
    }, options?: ChangeOptions) => Promise<FeedbackGetAnswer>;
    /** Read a report. */
    get: (id: Key, options?: CallOptions) => Promise<FeedbackGetAnswer>;
    /** List what has happened to a report. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List the reports that you made or handle. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "activeAt" | "createdAt" | "title";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "open" | "acknowledged" | "resolved" | "wontFix";
      reporterId?: string;
      assigneeId?: string;
      /** False gives the reports that no person or team has. */
      assigned?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<FeedbackGetAnswer>;
    }>;
    /** Reply to a report. */
    reply: (id: Key, body: {
      text: string;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      reportId: string;
      authorId: string;
      text: string;
      createdAt: string;
    }>;
    /** Report a problem, an idea or a question. */
    report: (body: {
      title: string;
      description?: string | null;
      /** The page that it is about. A query is not kept, nor a path that could hold a secret. */
      path?: string | null;
    }, options?: ChangeOptions) => Promise<FeedbackGetAnswer>;
    /** List a report's replies, oldest first. */
    thread: Listing<[id: Key, query?: {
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
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        reportId: string;
        authorId: string;
        text: string;
        createdAt: string;
        /** Null if there is nobody, or they have been deleted. */
        authorName: string | null;
      }>;
    }>;
  };
  governance: {
    /** Apply for a tier. */
    apply: (body: {
      tier: "associate" | "voting";
      motivation: string;
    }, options?: ChangeOptions) => Promise<GovernanceApplyAnswer>;
    /** Record the board's final decision. */
    decide: (id: Key, body: {
      outcome: "approved" | "rejected";
      meetingOn: string;
      /** The applicant can read it. */
      note?: string | null;
      /** The last day of the term. By default, a year after the meeting. */
      lastDayOn?: string | null;
    }, options?: ChangeOptions) => Promise<GovernanceApplyAnswer>;
    /** Read an application with its history. */
    get: (id: Key, options?: CallOptions) => Promise<{
      id: string;
      personId: string;
      tier: "associate" | "voting";
      motivation: string;
      state: "submitted" | "approved" | "rejected" | "withdrawn";
      meetingOn: string | null;
      note: string | null;
      createdAt: string;
      version: number;
      history: ReadonlyArray<{
        state: "submitted" | "approved" | "rejected" | "withdrawn";
        actorId: string | null;
        at: string;
      }>;
    }>;
    /** List applications: all of them for the board, and otherwise your own. */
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
      personId?: string;
      state?: "submitted" | "approved" | "rejected" | "withdrawn";
      tier?: "associate" | "voting";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<GovernanceApplyAnswer>;
    }>;
    /** Read your tier and when it ends. */
    myTerm: (options?: CallOptions) => Promise<{
      term: {
        id: string;
        personId: string;
        tier: "associate" | "voting";
        startsAt: string;
        lastDayOn: string;
        expiresAt: string;
        state: "running" | "replaced" | "lapsed";
      } | null;
    }>;
    /** Cast or change your vote. */
    vote: (id: Key, body: {
      choice: "yes" | "maybe" | "no" | "abstain";
    }, options?: ChangeOptions) => Promise<{
      voterId: string;
      choice: "yes" | "maybe" | "no" | "abstain";
      at: string;
    }>;
    /** List the board's votes. */
    votes: (id: Key, options?: CallOptions) => Promise<{
      total: number;
      rows: ReadonlyArray<{
        voterId: string;
        choice: "yes" | "maybe" | "no" | "abstain";
        at: string;
      }>;
    }>;
    /** Withdraw your application. */
    withdraw: (id: Key, options?: ChangeOptions) => Promise<GovernanceApplyAnswer>;
  };
  identity: {
    /** Change your password, which ends your other sign-ins. */
    changePassword: (body: {
      currentPassword: string;
      newPassword: string;
    }, options?: ChangeOptions) => Promise<void>;
    /** Get an ALTCHA challenge. */
    createCaptcha: (options?: ChangeOptions) => Promise<Record<string, unknown>>;
    /** Make an API token that acts as you. */
    createToken: (body: {
      label: string;
      /** How long it works. By default, until it is revoked. */
      days?: number | null;
    }, options?: ChangeOptions) => Promise<IdentitySignInAnswer>;
    /** Mail someone a link to set their password. */
    invite: (id: Key, options?: ChangeOptions) => Promise<void>;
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
        /** Its secret then serves only to give a second factor. */
        awaitsFactor?: boolean;
        inBrowser?: boolean;
      }>;
    }>;
    /** Add the address that a link was mailed to. */
    redeemAddressLink: (body: {
      /** The last part of the mailed link. */
      secret: string;
    }, options?: ChangeOptions) => Promise<void>;
    /** Set a password with the secret from a password link, and sign in. */
    redeemPasswordLink: (body: {
      newPassword: string;
      secret: string;
    }, options?: ChangeOptions) => Promise<IdentitySignInAnswer>;
    /** Sign in with a mailed link. */
    redeemSignInLink: (body: {
      /** The last part of the mailed link. */
      secret: string;
    }, options?: ChangeOptions) => Promise<IdentitySignInAnswer>;
    /** Finish signing up, and sign in. */
    redeemSignUpLink: (body: {
      /** The last part of the mailed link. */
      secret: string;
      newPassword: string;
    }, options?: ChangeOptions) => Promise<IdentitySignInAnswer>;
    /** Mail a link that adds an address to yours. */
    requestAddress: (body: {
      email: string;
    }, options?: ChangeOptions) => Promise<void>;
    /** Mail a link to sign in or to reset the password, if the address has an account. */
    requestLink: (body: {
      email: string;
      purpose: "signIn" | "reset";
    }, options?: ChangeOptions) => Promise<void>;
    /** End one of your sign-ins, or revoke one of your tokens. */
    revoke: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Sign in. The secret works as a bearer token for 30 days. */
    signIn: (body: {
      email: string;
      password: string;
      /** An ALTCHA solution in base64. It works once. */
      captcha?: string;
    }, options?: ChangeOptions) => Promise<IdentitySignInAnswer>;
    /** Start signing up, which mails a link. */
    signUp: (body: {
      name: string;
      email: string;
      language?: "en" | "es" | "tr";
      /** An ALTCHA solution in base64. It works once. */
      captcha?: string;
    }, options?: ChangeOptions) => Promise<void>;
  };
  mail: {
    /** Let mail go to an address again. */
    clearBounce: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Give up on an unsent message. */
    discard: (id: Key, options?: ChangeOptions) => Promise<MailRetryAnswer>;
    /** Read the settings of the mail server, without its password. */
    getServer: (options?: CallOptions) => Promise<{
      /** True if `SMTP_URL` is set, which is then used whatever is saved here. */
      fixed: boolean;
      saved: MailGetServerPart | null;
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
      state?: "waiting" | "sending" | "sent" | "refused" | "failed" | "discarded" | "bounced" | "suppressed" | "optedOut";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<MailRetryAnswer>;
    }>;
    /** List the addresses from which mail has come back. */
    listBounces: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "lastAt" | "address";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<MailListBouncesPart>;
    }>;
    /** List those of your addresses from which mail has come back. */
    listOwnBounces: (options?: CallOptions) => Promise<ReadonlyArray<MailListBouncesPart>>;
    /** Forget the mail server and its password. */
    removeServer: (options?: ChangeOptions) => Promise<void>;
    /** Try an unsent message again now. */
    retry: (id: Key, options?: ChangeOptions) => Promise<MailRetryAnswer>;
    /** Send yourself a test now, and get the answer of the mail server. */
    sendTest: (options?: ChangeOptions) => Promise<{
      /** Null if the server accepted it. */
      error: string | null;
    }>;
    /** Pause or resume sending. */
    setPaused: (body: {
      paused: boolean;
    }, options?: ChangeOptions) => Promise<{
      /** False while no SMTP server is set, so that mail waits. */
      configured: boolean;
      paused: boolean;
      /** Present if the outbox paused itself, because the mail server refuses the site and not one message. */
      fault?: MailStatusPart;
    }>;
    /** Set the mail server. */
    setServer: (body: {
      host: string;
      port: number;
      security: "tls" | "starttls" | "none";
      username?: string | null;
      from: string;
      /** The most bulk mail to send in an hour. */
      perHour?: number | null;
      /** Leave it out to keep it. It is never shown again. */
      password?: string;
      version?: number;
    }, options?: ChangeOptions) => Promise<{
      /** True if `SMTP_URL` is set, which is then used whatever is saved here. */
      fixed: boolean;
      saved: MailGetServerPart | null;
    }>;
    /** Tell whether mail is going out. */
    status: (options?: CallOptions) => Promise<{
      /** False while no SMTP server is set, so that mail waits. */
      configured: boolean;
      paused: boolean;
      /** Present if the outbox paused itself, because the mail server refuses the site and not one message. */
      fault?: MailStatusPart;
    }>;
    /** Hand in a delivery report. */
    takeReport: (body: {
      /** The whole mail that came back (RFC 3464), headers and all. */
      message: string;
    }, options?: ChangeOptions) => Promise<{
      /** How many messages it has marked as bounced. */
      bounced: number;
    }>;
  };
  messages: {
    /** Draft a message. */
    create: (body: {
      /** `unpaid` is those who owe dues, and `withoutShift` those with no shift to come. */
      audience: "team" | "rota" | "shift" | "segment" | "people" | "unpaid" | "withoutShift";
      /** The team, rota, shift or segment. */
      targetId?: string | null;
      /** For the audience `people`. It is emptied once the message is sent. */
      personIds?: ReadonlyArray<string>;
      /** `marketing` reaches only those who have asked for it. */
      category?: "messages" | "marketing";
      /** `{name}` becomes the recipient's name. */
      subject: string;
      /** Markdown. `{name}` and `{shifts}` become their name and coming shifts. */
      body: string;
    }, options?: ChangeOptions) => Promise<MessagesGetAnswer>;
    /** Delete a message that is not sent. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a message that you have written. */
    get: (id: Key, options?: CallOptions) => Promise<MessagesGetAnswer>;
    /** List the messages that you have written, newest first. */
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
      state?: "draft" | "scheduled" | "sent";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<MessagesGetAnswer>;
    }>;
    /** Count a message's recipients by outcome. */
    progress: (id: Key, options?: CallOptions) => Promise<{
      outcomes: ReadonlyArray<{
        outcome: "reachable" | "waiting" | "sent" | "optedOut" | "unreachable" | "suppressed" | "refused" | "bounced" | "failed" | "discarded";
        count: number;
      }>;
    }>;
    /** Read a message that was sent to you. */
    read: (id: Key, query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<{
      authorId: string;
      subject: string;
      text: string;
    }>;
    /** List who would get a message, or what became of it for each. */
    recipients: Listing<[id: Key, query?: {
      sort?: "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      outcome?: "reachable" | "waiting" | "sent" | "optedOut" | "unreachable" | "suppressed" | "refused" | "bounced" | "failed" | "discarded";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        /** The person's. */
        id: string;
        /** Null for someone who has been deleted. */
        name: string | null;
        /** Of their mail. Before sending, those who would get it are `reachable`. */
        outcome: "reachable" | "waiting" | "sent" | "optedOut" | "unreachable" | "suppressed" | "refused" | "bounced" | "failed" | "discarded";
        inInbox: boolean;
      }>;
    }>;
    /** Send a message, now or later. */
    send: (id: Key, body?: {
      /** Without it, the message is sent now. */
      sendAt?: string | null;
      /** If given, nothing is sent when the draft is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<MessagesGetAnswer>;
    /** Mail a message to yourself alone. */
    sendTest: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Keep back the mail of a message that has not left yet. */
    stop: (id: Key, options?: ChangeOptions) => Promise<MessagesGetAnswer>;
    /** Make a scheduled message a draft again. */
    unschedule: (id: Key, options?: ChangeOptions) => Promise<MessagesGetAnswer>;
    /** Change a message that is not sent. */
    update: (id: Key, body?: {
      /** `unpaid` is those who owe dues, and `withoutShift` those with no shift to come. */
      audience?: "team" | "rota" | "shift" | "segment" | "people" | "unpaid" | "withoutShift";
      /** The team, rota, shift or segment. */
      targetId?: string | null;
      /** For the audience `people`. It is emptied once the message is sent. */
      personIds?: ReadonlyArray<string>;
      /** `marketing` reaches only those who have asked for it. */
      category?: "messages" | "marketing";
      /** `{name}` becomes the recipient's name. */
      subject?: string;
      /** Markdown. `{name}` and `{shifts}` become their name and coming shifts. */
      body?: string;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<MessagesGetAnswer>;
  };
  news: {
    /** Write news, for everyone or for one team. */
    create: (body: {
      title: string;
      /** Markdown. */
      body: string;
      pinned?: boolean;
      /** Until then, only its editors see it. By default, now. */
      publishAt?: string;
      /** When it leaves the home page. */
      expireAt?: string | null;
      /** Also sends it to its readers, once, when it is published. */
      byMail?: boolean;
      /** Null is for everyone. It cannot be changed. */
      teamId?: string | null;
    }, options?: ChangeOptions) => Promise<NewsGetAnswer>;
    /** Delete a piece of news for good. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a piece of news. */
    get: (id: Key, options?: CallOptions) => Promise<NewsGetAnswer>;
    /** List what has happened to a piece of news. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List news: the pinned, and then the newest. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "prominence" | "publishAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      phase?: "current" | "scheduled" | "expired";
      teamId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<NewsGetAnswer>;
    }>;
    /** Change a piece of news. */
    update: (id: Key, body?: {
      title?: string;
      /** Markdown. */
      body?: string;
      pinned?: boolean;
      /** Until then, only its editors see it. By default, now. */
      publishAt?: string;
      /** When it leaves the home page. */
      expireAt?: string | null;
      /** Also sends it to its readers, once, when it is published. */
      byMail?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<NewsGetAnswer>;
  };
  notifications: {
    /** Dismiss a notification. */
    dismiss: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read which kinds also come by mail. */
    getMailChoice: (options?: CallOptions) => Promise<{
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
    }>;
    /** Read which categories you get by mail, and which in your inbox. */
    getSubscriptions: (options?: CallOptions) => Promise<{
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
      /** Requests always reach the inbox. */
      inInbox: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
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
      kind?: "tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing";
      unread?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        personId: string;
        kind: "tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing";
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
      kind: "tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing";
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
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
    }, options?: ChangeOptions) => Promise<{
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
    }>;
    /** Choose which categories you get by mail, and which in your inbox. */
    setSubscriptions: (body: {
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
      /** Requests always reach the inbox. */
      inInbox: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
    }, options?: ChangeOptions) => Promise<{
      byMail: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
      /** Requests always reach the inbox. */
      inInbox: ReadonlyArray<"tasks" | "requests" | "decisions" | "membership" | "shifts" | "orders" | "feedback" | "messages" | "news" | "calendar" | "marketing">;
    }>;
  };
  onboarding: {
    /** Admit a newcomer. */
    admit: (id: Key, options?: ChangeOptions) => Promise<OnboardingMineAnswer>;
    /** Read someone's status. */
    checklistOf: (id: Key, options?: CallOptions) => Promise<OnboardingMineAnswer>;
    /** Decline a newcomer. */
    decline: (id: Key, body: {
      /** The newcomer is told. */
      reason: string;
    }, options?: ChangeOptions) => Promise<OnboardingMineAnswer>;
    /** Read your status, and what is left to do. */
    mine: (options?: CallOptions) => Promise<OnboardingMineAnswer>;
    /** List those who wait for a review. */
    queue: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "createdAt" | "name";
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
        id: string;
        name: string;
        bio: string | null;
        createdAt: string;
      }>;
    }>;
    /** Ask to be reviewed. */
    requestReview: (options?: ChangeOptions) => Promise<OnboardingMineAnswer>;
  };
  operations: {
    /** Add a backup to the server's folder now. */
    backUp: (options?: ChangeOptions) => Promise<{
      name: string;
      madeAt: string;
      bytes: number;
    }>;
    /** Check backups, mail, jobs, outside services, the disk and the address. */
    status: (options?: CallOptions) => Promise<{
      findings: ReadonlyArray<{
        name: string;
        state: "good" | "warning" | "bad";
        text: string;
      }>;
    }>;
  };
  orders: {
    /** Put a product in your basket, or raise its quantity. */
    addToBasket: (body: {
      productId: string;
      quantity?: number;
    }, query: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<OrdersGetBasketAnswer>;
    /** Cancel an order and return its stock. */
    cancel: (id: Key, options?: ChangeOptions) => Promise<OrdersGetAnswer>;
    /** Order what is in your basket. */
    checkOut: (body: {
      recipient: string;
      address: {
        street: string;
        postalCode?: string | null;
        city: string;
        /** ISO 3166-1, such as `ES`. */
        countryCode: string;
        /** ISO 3166-2, such as `ES-AN`. */
        regionCode?: string | null;
        /** Such as `ES-AN-SE`. */
        districtCode?: string | null;
      };
      note?: string | null;
      /** The basket's. If the basket or a price has changed since, checkout is refused. */
      quote: string;
      /** For the names in the order. By default, the buyer's. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<OrdersGetAnswer>;
    /** Order what is in your basket for a client. */
    checkOutForClient: (body: {
      clientId: string;
      /** By default, the client's. */
      address?: {
        street: string;
        postalCode?: string | null;
        city: string;
        /** ISO 3166-1, such as `ES`. */
        countryCode: string;
        /** ISO 3166-2, such as `ES-AN`. */
        regionCode?: string | null;
        /** Such as `ES-AN-SE`. */
        districtCode?: string | null;
      };
      note?: string | null;
      /** The basket's. If the basket or a price has changed since, checkout is refused. */
      quote: string;
      /** For the names in the order. By default, the buyer's. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<OrdersGetAnswer>;
    /** Mark a paid order as handed over or sent. */
    fulfil: (id: Key, options?: ChangeOptions) => Promise<OrdersGetAnswer>;
    /** Read an order. */
    get: (id: Key, options?: CallOptions) => Promise<OrdersGetAnswer>;
    /** Read your basket, with the quote that checkout needs. */
    getBasket: (query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<OrdersGetBasketAnswer>;
    /** List what has happened to an order. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List all orders, newest first. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "number";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "placed" | "paid" | "fulfilled" | "cancelled";
      personId?: string;
      clientId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<OrdersGetAnswer>;
    }>;
    /** List your orders, newest first. */
    listOwn: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "number";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "placed" | "paid" | "fulfilled" | "cancelled";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<OrdersGetAnswer>;
    }>;
    /** Record that an order has been paid in full. */
    recordPayment: (id: Key, body: {
      paymentMethod: "cash" | "transfer";
      paymentReference?: string | null;
    }, options?: ChangeOptions) => Promise<OrdersGetAnswer>;
    /** Sum up the last twelve months, in each currency. */
    sales: (query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<ReadonlyArray<{
      currency: string;
      months: ReadonlyArray<{
        /** Such as 2030-12. */
        month: string;
        orders: number;
        total: {
          amount: number;
          currency: string;
        };
      }>;
      bestSellers: ReadonlyArray<{
        productId: string;
        name: string;
        quantity: number;
        total: {
          amount: number;
          currency: string;
        };
      }>;
    }>>;
    /** Change the quantity of a product in your basket, or remove it. */
    setQuantity: (id: Key, body: {
      /** Zero removes the product. */
      quantity: number;
    }, query: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<OrdersGetBasketAnswer>;
  };
  organisation: {
    /** Read the organisation's settings. */
    get: (options?: CallOptions) => Promise<OrganisationGetAnswer>;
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
    }, options?: ChangeOptions) => Promise<OrganisationGetAnswer>;
  };
  payments: {
    /** Read the account that bills are paid into. */
    account: (options?: CallOptions) => Promise<PaymentsAccountAnswer>;
    /** Book a line of a statement on a bill. */
    assignTransfer: (id: Key, body: {
      billId: string;
    }, options?: ChangeOptions) => Promise<PaymentsAssignTransferAnswer>;
    /** List a bill's payments and refunds. */
    entriesOf: (id: Key, options?: CallOptions) => Promise<ReadonlyArray<PaymentsRecordPaymentAnswer>>;
    /** Read a bill. */
    get: (id: Key, options?: CallOptions) => Promise<PaymentsGetAnswer>;
    /** List what has happened to a bill. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Set a line of a statement aside. */
    ignoreTransfer: (id: Key, options?: ChangeOptions) => Promise<PaymentsAssignTransferAnswer>;
    /** Import a bank statement. */
    importStatement: (body: {
      /** CAMT.053 or CSV. */
      file: {
        name?: string;
        /** In base64. */
        content: string;
      };
      dateColumn?: string;
      /** Signed, or only for money in if there is a `debitColumn`. */
      amountColumn?: string;
      textColumn?: string;
      debitColumn?: string;
      nameColumn?: string;
      /** The bank's own id for each line. */
      referenceColumn?: string;
      currencyColumn?: string;
      /** If given, the lines must add up to it. */
      balanceColumn?: string;
      dateOrder?: "dayFirst" | "monthFirst";
      decimalMark?: "point" | "comma";
      /** For a file that is not in Unicode. By default, windows-1252. */
      encoding?: "utf-8" | "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" | "windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "gbk" | "gb18030" | "big5" | "shift_jis" | "euc-jp" | "euc-kr";
    }, options?: ChangeOptions) => Promise<{
      booked: number;
      proposed: number;
      waiting: number;
      ignored: number;
      /** Lines that an earlier statement had. */
      known: number;
    }>;
    /** Get a bill's invoice as a PDF. */
    invoice: (id: Key, query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<{
      name: string;
      /** In base64. */
      content: string;
    }>;
    /** List the entries of the ledger. */
    ledger: Listing<[query?: {
      sort?: "bookedOn";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      kind?: string;
      method?: "transfer" | "cash" | "card";
      from?: string;
      until?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PaymentsRecordPaymentAnswer>;
    }>;
    /** List all bills. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "number" | "deadline";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      standing?: "open" | "overdue" | "toRefund" | "settled" | "cancelled";
      kind?: string;
      personId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PaymentsGetAnswer>;
    }>;
    /** List your bills. */
    listOwn: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "number" | "deadline";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      standing?: "open" | "overdue" | "toRefund" | "settled" | "cancelled";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PaymentsGetAnswer>;
    }>;
    /** List the lines of bank statements. */
    listTransfers: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "bookedOn";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "proposed" | "waiting" | "booked" | "ignored" | "undecided";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PaymentsAssignTransferAnswer>;
    }>;
    /** Get a bill's receipt as a PDF. */
    receipt: (id: Key, query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<{
      name: string;
      /** In base64. */
      content: string;
    }>;
    /** Record money that has come in. */
    recordPayment: (id: Key, body: {
      amount: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      method: "transfer" | "cash";
      /** By default, today. */
      bookedOn?: string;
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<PaymentsRecordPaymentAnswer>;
    /** Record money that has been given back. */
    recordRefund: (id: Key, body: {
      amount: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      };
      method: "transfer" | "cash";
      /** By default, today. */
      bookedOn?: string;
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<PaymentsRecordPaymentAnswer>;
    /** Remind the payers of overdue bills. */
    remind: (options?: ChangeOptions) => Promise<{
      reminded: number;
    }>;
    /** Undo an entry that was a mistake. */
    reverse: (id: Key, body: {
      reason: string;
    }, options?: ChangeOptions) => Promise<PaymentsRecordPaymentAnswer>;
    /** Change the account, the letterhead or the time to pay. */
    updateAccount: (body?: {
      /** By default, the organisation's name. */
      holder?: string | null;
      iban?: string | null;
      bic?: string | null;
      /** The address and tax number that invoices show. */
      letterhead?: string | null;
      /** The time to pay a bill, and again after each reminder. */
      termDays?: number;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<PaymentsAccountAnswer>;
  };
  people: {
    /** Choose your main address and the one for notifications, and drop others. */
    arrangeAddresses: (body: {
      /** The main address, which others see. */
      email: string;
      notificationEmail: string;
      /** Any other address is dropped. */
      keep: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<PeopleMeAnswer>;
    /** Add a person, who has no account until they set a password. */
    create: (body: {
      name: string;
      /** Null for someone who has none. */
      email: string | null;
      phone?: string | null;
      city?: string | null;
      /** ISO 639 codes. */
      languages?: ReadonlyArray<string>;
      /** Month and day, as `12-31`. */
      birthday?: string | null;
      bio?: string | null;
      /** The language that mail is written in. */
      language?: "en" | "es" | "tr";
      householdEmail?: string | null;
    }, options?: ChangeOptions) => Promise<PeopleGetAnswer>;
    /** Delete a person, in a way that can be undone. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a person. */
    get: (id: Key, options?: CallOptions) => Promise<PeopleGetAnswer>;
    /** Read someone's picture. */
    getPicture: (id: Key, options?: CallOptions) => Promise<{
      type: string;
      /** In base64. */
      content: string;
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Search the directory by name, email, city, member number and searchable fields, and filter it. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      /** One of name, email, city, createdAt, memberNumber, joinedOn, street, postalCode, country, or the id of a field. */
      sort?: string;
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      /** By default, everyone who is admitted and not deleted. `leaving` is those who are due to be erased. */
      status?: "active" | "suspended" | "deleted" | "new" | "waiting" | "declined" | "leaving";
      segment?: string;
      /** Values for the conditions of `GET /conditions`, as a query string: `tag=driver&signedIn=never`. */
      where?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PeopleGetAnswer>;
    }>;
    /** Read all of your own profile. */
    me: (options?: CallOptions) => Promise<PeopleMeAnswer>;
    /** Lift a suspension. */
    reinstate: (id: Key, options?: ChangeOptions) => Promise<PeopleGetAnswer>;
    /** Remove a picture. */
    removePicture: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Bring back a deleted person. */
    restore: (id: Key, options?: ChangeOptions) => Promise<PeopleGetAnswer>;
    /** Choose who sees each of your contact details. */
    setAudiences: (body: {
      email: "board" | "coordinators" | "teammates" | "members";
      phone: "board" | "coordinators" | "teammates" | "members";
      city: "board" | "coordinators" | "teammates" | "members";
      birthday: "board" | "coordinators" | "teammates" | "members";
    }, options?: ChangeOptions) => Promise<PeopleMeAnswer>;
    /** Say where the mail of someone with no address goes. */
    setHousehold: (id: Key, body: {
      householdEmail: string | null;
    }, options?: ChangeOptions) => Promise<PeopleGetAnswer>;
    /** Set a picture, which is cropped square and resized. */
    setPicture: (id: Key, body: {
      picture: {
        name?: string;
        /** In base64. */
        content: string;
      };
    }, options?: ChangeOptions) => Promise<void>;
    /** List when staff have seen your private details. */
    staffViews: Listing<[query?: {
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
        viewerId: string;
        at: string;
      }>;
    }>;
    /** Suspend a person, which ends all their access. */
    suspend: (id: Key, body: {
      reason: string;
    }, options?: ChangeOptions) => Promise<PeopleGetAnswer>;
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
    }, options?: ChangeOptions) => Promise<PeopleGetAnswer>;
  };
  places: {
    /** List all the countries, regions or districts that a new address may name. */
    choices: (query?: {
      /** Gives the places directly in this one. Without it, the countries. */
      parentCode?: string;
      purpose?: "billing" | "shipping";
      /** Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<{
      total: number;
      rows: ReadonlyArray<{
        /** One part for a country, two for a region, three for a district: `ES`, `ES-AN`, `ES-AN-SE`. */
        code: string;
        name: string;
      }>;
    }>;
    /** Add a country, a region or a district. */
    create: (body: {
      name: string;
      /** By language, where the name differs. */
      translations?: Record<string, string>;
      alpha3?: string | null;
      numericCode?: string | null;
      /** Lower comes first, and equals go by name. Usually 100. */
      displayOrder?: number;
      active?: boolean;
      billing?: boolean;
      shipping?: boolean;
      /** One part for a country, two for a region, three for a district: `ES`, `ES-AN`, `ES-AN-SE`. */
      code: string;
    }, options?: ChangeOptions) => Promise<PlacesGetAnswer>;
    /** Delete a place, until it is restored. */
    delete: (code: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a place. */
    get: (code: Key, options?: CallOptions) => Promise<PlacesGetAnswer>;
    /** List what has happened to a place. */
    history: Listing<[code: Key, query?: {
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List the countries, or the places directly in another. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "displayOrder" | "name" | "code" | "numericCode" | "alpha3";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      /** Gives the places directly in this one. Without it, the countries. */
      parentCode?: string;
      /** By default, all that are not deleted. */
      status?: "active" | "inactive" | "deleted";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PlacesGetAnswer>;
    }>;
    /** Restore a deleted place. */
    restore: (code: Key, options?: ChangeOptions) => Promise<PlacesGetAnswer>;
    /** Change a place. */
    update: (code: Key, body?: {
      name?: string;
      /** By language, where the name differs. */
      translations?: Record<string, string>;
      alpha3?: string | null;
      numericCode?: string | null;
      /** Lower comes first, and equals go by name. Usually 100. */
      displayOrder?: number;
      active?: boolean;
      billing?: boolean;
      shipping?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<PlacesGetAnswer>;
  };
  plots: {
    /** Add a zone or a part of the boundary, to be drawn next. */
    addZone: (id: Key, body: {
      name: string;
      kind: "zone" | "boundary";
    }, options?: ChangeOptions) => Promise<PlotsGetShapeAnswer>;
    /** Make a year's map. */
    createMap: (body: {
      year: number;
      /** Of the middle of the site. */
      latitude: number;
      longitude: number;
      /** In metres, from west to east. A site plan is stretched to it. */
      width: number;
    }, options?: ChangeOptions) => Promise<PlotsGetMapAnswer>;
    /** Delete a zone or a part of the boundary. */
    deleteZone: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Save or clear an outline. */
    draw: (id: Key, body: {
      /** A GeoJSON polygon, longitude first. */
      outline: {
        type: "Polygon";
        coordinates: ReadonlyArray<ReadonlyArray<ReadonlyArray<number>>>;
      } | null;
      /** The version that you saw. A plot that was never drawn has 0. */
      version: number;
    }, options?: ChangeOptions) => Promise<PlotsGetShapeAnswer>;
    /** Export the boundary, zones and plots as GeoJSON. */
    exportGeoJson: (id: Key, options?: CallOptions) => Promise<{
      type: "FeatureCollection";
      features: ReadonlyArray<{
        type: "Feature";
        id: string;
        properties: {
          /** A plot has its season's. */
          id: string;
          kind: "plot" | "zone" | "boundary";
          /** A plot has its camp's. */
          name: string | null;
          campId: string | null;
          /** In square metres. */
          area: number;
          version: number;
        };
        /** A GeoJSON polygon, longitude first. */
        geometry: {
          type: "Polygon";
          coordinates: ReadonlyArray<ReadonlyArray<ReadonlyArray<number>>>;
        };
      }>;
    }>;
    /** Read a map's settings. */
    getMap: (id: Key, options?: CallOptions) => Promise<PlotsGetMapAnswer>;
    /** Read the site plan. */
    getPlan: (id: Key, options?: CallOptions) => Promise<{
      /** A WebP, in base64. */
      content: string;
    }>;
    /** Read a shape. A plot has the id of its season. */
    getShape: (id: Key, options?: CallOptions) => Promise<PlotsGetShapeAnswer>;
    /** List what has happened to a map and its zones. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Import a GeoJSON file, whole or not at all. */
    importGeoJson: (id: Key, body: {
      file: {
        name?: string;
        /** In base64. */
        content: string;
      };
      /** For the features that have no `kind` of their own. */
      kind?: "plot" | "zone" | "boundary";
    }, options?: ChangeOptions) => Promise<{
      changed: number;
      unchanged: number;
      /** Points, lines and features without a geometry. */
      skipped: number;
    }>;
    /** List every outline that a shape has had. */
    listRevisions: Listing<[id: Key, query?: {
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
        id: string;
        shapeId: string;
        action: "drawn" | "imported" | "restored" | "cleared";
        actorId: string | null;
        at: string;
        /** A GeoJSON polygon, longitude first. */
        outline: {
          type: "Polygon";
          coordinates: ReadonlyArray<ReadonlyArray<ReadonlyArray<number>>>;
        } | null;
        /** In square metres. */
        area: number;
      }>;
    }>;
    /** List a map's plots, zones and boundary. */
    listShapes: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "area";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      kind?: "plot" | "zone" | "boundary";
      standing?: "placed" | "unplaced" | "warned";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PlotsGetShapeAnswer>;
    }>;
    /** List the maps, the latest year first. */
    maps: (options?: CallOptions) => Promise<{
      rows: ReadonlyArray<PlotsGetMapAnswer>;
    }>;
    /** Remove the site plan. */
    removePlan: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Stop using a tile server. */
    removeTiles: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Rename a zone. */
    renameZone: (id: Key, body: {
      name: string;
    }, options?: ChangeOptions) => Promise<PlotsGetShapeAnswer>;
    /** Save an earlier outline again. */
    restore: (id: Key, childId: Key, body: {
      /** The version that you saw. A plot that was never drawn has 0. */
      version: number;
    }, options?: ChangeOptions) => Promise<PlotsGetShapeAnswer>;
    /** Open or close placement. */
    setPlacement: (id: Key, body: {
      placementOpen: boolean;
    }, options?: ChangeOptions) => Promise<PlotsGetMapAnswer>;
    /** Upload a site plan. */
    setPlan: (id: Key, body: {
      plan: {
        name?: string;
        /** In base64. */
        content: string;
      };
    }, options?: ChangeOptions) => Promise<PlotsGetMapAnswer>;
    /** Name the tile server. */
    setTiles: (id: Key, body: {
      /** With {z}, {x} and {y} in it. */
      tileUrl: string;
      /** The credit that the tiles need, as plain text. */
      attribution: string;
      /** The closest zoom that the server has. */
      maxZoom?: number;
    }, options?: ChangeOptions) => Promise<PlotsGetMapAnswer>;
    /** Say what was last changed on a map, and what is wrong. */
    status: (id: Key, options?: CallOptions) => Promise<{
      lastChange: {
        shapeId: string;
        action: "drawn" | "imported" | "restored" | "cleared";
        actorId: string | null;
        at: string;
      } | null;
      placed: number;
      unplaced: number;
      problems: ReadonlyArray<{
        key: string;
        params?: Record<string, unknown>;
      }>;
    }>;
    /** Ask the tile server for one tile. */
    testTiles: (id: Key, options?: ChangeOptions) => Promise<PlotsGetMapAnswer>;
    /** Change a map's place, planning team or advertised dates. */
    updateMap: (id: Key, body?: {
      /** Of the middle of the site. */
      latitude?: number;
      longitude?: number;
      /** In metres, from west to east. A site plan is stretched to it. */
      width?: number;
      /** The planning team. */
      teamId?: string | null;
      /** Advertised only. `placementOpen` decides. */
      opensOn?: string | null;
      closesOn?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<PlotsGetMapAnswer>;
  };
  posts: {
    /** Appoint someone to a post. */
    appoint: (id: Key, body: {
      personId: string;
    }, options?: ChangeOptions) => Promise<PostsGetAnswer>;
    /** Add a post to a team. */
    create: (id: Key, body: {
      title: string;
      description?: string | null;
      critical?: number;
      important?: number;
      optional?: number;
      /** Its holders are the team's coordinators. A team has at most one such post. */
      coordinates?: boolean;
    }, options?: ChangeOptions) => Promise<PostsGetAnswer>;
    /** Delete a post for good. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a post. */
    get: (id: Key, options?: CallOptions) => Promise<PostsGetAnswer>;
    /** List what has happened to a post. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List posts, those with the most pressing vacancy first. */
    list: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "urgency" | "title";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      teamId?: string;
      holderId?: string;
      /** Only those with a free slot that is at least this pressing. */
      vacancy?: "critical" | "important" | "optional";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<PostsGetAnswer>;
    }>;
    /** Release someone from a post, or stand down. */
    release: (id: Key, personId: Key, options?: ChangeOptions) => Promise<PostsGetAnswer>;
    /** Change a post. */
    update: (id: Key, body?: {
      title?: string;
      description?: string | null;
      critical?: number;
      important?: number;
      optional?: number;
      /** Its holders are the team's coordinators. A team has at most one such post. */
      coordinates?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<PostsGetAnswer>;
  };
  privacy: {
    /** Call an erasure off. */
    cancelErasure: (id: Key, options?: ChangeOptions) => Promise<{
      dueAt: string | null;
    }>;
    /** Download all that the site holds about you. */
    export: (id: Key, options?: CallOptions) => Promise<{
      exportedAt: string;
      /** What each part of the site holds, by its name. */
      domains: Record<string, unknown>;
      /** The same for each duplicate that was merged in, of the histories that stay with it. */
      mergedRecords?: ReadonlyArray<Record<string, unknown>>;
    }>;
    /** Ask to be erased in 30 days. */
    requestErasure: (id: Key, options?: ChangeOptions) => Promise<{
      dueAt: string | null;
    }>;
  };
  register: {
    /** Write a staff note. */
    addNote: (id: Key, body: {
      text: string;
    }, options?: ChangeOptions) => Promise<RegisterAddNoteAnswer>;
    /** Define a field. */
    createField: (body: {
      name: string;
      /** It cannot change once anyone has a value. */
      type: "text" | "number" | "date" | "yesNo" | "choice" | "choices";
      choices?: ReadonlyArray<string>;
      /** Who reads it, besides the person. */
      audience?: "medical" | "board" | "coordinators" | "teammates" | "members";
      /** Asked of newcomers, and cannot be cleared. It blocks no other change. */
      required?: boolean;
      searchable?: boolean;
      memberEditable?: boolean;
      /** Whether the directory has a column for it. */
      listed?: boolean;
    }, options?: ChangeOptions) => Promise<RegisterCreateFieldAnswer>;
    /** Delete a staff note. */
    deleteNote: (id: Key, childId: Key, options?: ChangeOptions) => Promise<void>;
    /** Read someone's member number, postal address, fields, further contacts and tags. */
    get: (id: Key, options?: CallOptions) => Promise<RegisterGetAnswer>;
    /** List the fields that the organisation has defined. */
    listFields: (options?: CallOptions) => Promise<{
      rows: ReadonlyArray<RegisterCreateFieldAnswer>;
    }>;
    /** List the staff notes about someone. */
    listNotes: (id: Key, options?: CallOptions) => Promise<{
      rows: ReadonlyArray<RegisterAddNoteAnswer>;
    }>;
    /** Bring back a retired field. */
    restoreField: (id: Key, options?: ChangeOptions) => Promise<RegisterCreateFieldAnswer>;
    /** Retire a field, which hides it and keeps its values. */
    retireField: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Change someone's entry in the register. */
    update: (id: Key, body?: {
      memberNumber?: string | null;
      joinedOn?: string | null;
      street?: string | null;
      postalCode?: string | null;
      country?: string | null;
      tags?: ReadonlyArray<string>;
      contacts?: ReadonlyArray<{
        label: string;
        value: string;
        audience: "board" | "coordinators" | "teammates" | "members";
      }>;
      /** By the field's id. Null clears one, and those that are not named stay. */
      values?: Record<string, string | number | boolean | ReadonlyArray<string> | null>;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<RegisterGetAnswer>;
    /** Change a field. */
    updateField: (id: Key, body?: {
      name?: string;
      /** It cannot change once anyone has a value. */
      type?: "text" | "number" | "date" | "yesNo" | "choice" | "choices";
      choices?: ReadonlyArray<string>;
      /** Who reads it, besides the person. */
      audience?: "medical" | "board" | "coordinators" | "teammates" | "members";
      /** Asked of newcomers, and cannot be cleared. It blocks no other change. */
      required?: boolean;
      searchable?: boolean;
      memberEditable?: boolean;
      /** Whether the directory has a column for it. */
      listed?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<RegisterCreateFieldAnswer>;
  };
  roles: {
    /** Approve someone else's proposal, which grants the role. */
    approveProposal: (id: Key, options?: ChangeOptions) => Promise<RolesGrantAnswer>;
    /** Decline or withdraw a proposal. */
    declineProposal: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** End an assignment now. */
    end: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<RolesGrantAnswer>;
    /** Give someone a role. */
    grant: (body: {
      personId: string;
      role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin" | "MedicalOfficer" | "TicketAdmin";
      /** By default, now. */
      startsAt?: string;
      endsAt?: string | null;
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<RolesGrantAnswer>;
    /** Name the roles that someone holds now. */
    heldBy: (id: Key, options?: CallOptions) => Promise<{
      roles: ReadonlyArray<"Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin" | "MedicalOfficer" | "TicketAdmin">;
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
      role?: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin" | "MedicalOfficer" | "TicketAdmin";
      phase?: "current" | "upcoming" | "ended";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<RolesGrantAnswer>;
    }>;
    /** List the grants that wait for a second person. */
    listProposals: Listing<[query?: {
      sort?: "createdAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<RolesProposeAnswer>;
    }>;
    /** Propose a grant, for a second person to approve. */
    propose: (body: {
      personId: string;
      role: "Admin" | "Board" | "PeopleAdmin" | "TeamsAdmin" | "FinanceAdmin" | "ShopAdmin" | "ShiftsAdmin" | "CampAdmin" | "FeedbackAdmin" | "MedicalOfficer" | "TicketAdmin";
      /** By default, now. */
      startsAt?: string;
      endsAt?: string | null;
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<RolesProposeAnswer>;
  };
  segments: {
    /** List the conditions that you may filter people by. */
    conditions: (query?: {
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<{
      rows: ReadonlyArray<{
        name: string;
        label: string;
        /** Without them it takes text, a number, a date, or a range such as `10..20`. */
        choices?: ReadonlyArray<{
          value: string;
          label: string;
        }>;
      }>;
    }>;
    /** Save a filter as a segment. */
    create: (body: {
      name: string;
      /** A value for each condition, by its name. */
      criteria: Record<string, string>;
    }, options?: ChangeOptions) => Promise<{
      id: string;
      name: string;
      criteria: Record<string, string>;
    }>;
    /** Delete a segment. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** List the saved segments. */
    list: (options?: CallOptions) => Promise<{
      rows: ReadonlyArray<{
        id: string;
        name: string;
        criteria: Record<string, string>;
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
      language?: "en" | "es" | "tr";
      /** Switches on only the features that suit it. */
      purpose?: "club" | "event" | "everything";
      sampleData?: boolean;
      secret: string;
    }, options?: ChangeOptions) => Promise<{
      secret: string;
      expiresAt: string | null;
    }>;
    /** Delete the sample data for good, and nothing that people added. */
    removeSampleData: (options?: ChangeOptions) => Promise<{
      /** How many sample records stay, because people's own records need them. */
      kept: number;
    }>;
  };
  shifts: {
    /** Accept an offer that was made to you. */
    acceptOffer: (id: Key, options?: ChangeOptions) => Promise<ShiftsGetOfferAnswer>;
    /** Enter hours for someone, approved. */
    addHours: (body: {
      teamId: string;
      eventId?: string | null;
      workedOn: string;
      hours: number;
      minutes?: number;
      reason: string;
      personId: string;
    }, options?: ChangeOptions) => Promise<ShiftsAddHoursAnswer>;
    /** Approve reported hours. */
    approveHours: (id: Key, options?: ChangeOptions) => Promise<ShiftsAddHoursAnswer>;
    /** Agree to an accepted offer, for the shifts that you manage. */
    approveOffer: (id: Key, options?: ChangeOptions) => Promise<ShiftsGetOfferAnswer>;
    /** Give someone a free place on a shift. */
    assign: (id: Key, body: {
      personId: string;
      /** Why someone who lacks a qualification gets the place even so. */
      waiver?: string | null;
    }, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Cancel a shift and its sign-ups. */
    cancel: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<ShiftsGetAnswer>;
    /** Take someone off a shift or its waiting list. */
    cancelSignUp: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Confirm a pending sign-up. */
    confirmSignUp: (id: Key, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Copy an event to new dates, with its rotas and shifts and without its people. */
    copyEvent: (id: Key, body: {
      name: string;
      /** Every date moves by as many days as this one, and times of day stay. */
      startsOn: string;
    }, options?: ChangeOptions) => Promise<ShiftsGetEventAnswer>;
    /** Read how well each rota is covered each day, and the gaps, most urgent first. */
    coverage: (id: Key, options?: CallOptions) => Promise<{
      days: ReadonlyArray<string>;
      /** The rota with the most urgent gap comes first. */
      rotas: ReadonlyArray<{
        id: string;
        name: string;
        cells: ReadonlyArray<ShiftsCoveragePart>;
      }>;
      /** By people missing for each hour until the start, highest first. */
      gaps: ReadonlyArray<ShiftsGetAnswer>;
    }>;
    /** Add a shift to a rota. */
    create: (id: Key, body: {
      title: string;
      notes?: string | null;
      startsAt: string;
      endsAt: string;
      minimum: number;
      maximum: number;
      /** Required on top of the rota's. */
      qualificationIds?: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<ShiftsGetAnswer>;
    /** Make an event. */
    createEvent: (body: {
      name: string;
      description?: string | null;
      /** An IANA name, such as Europe/Madrid. */
      timeZone: string;
      startsOn: string;
      endsOn: string;
      /** Days before `startsOn` are for building up. */
      buildStartsOn?: string | null;
      /** Days after `endsOn` are for clearing away. */
      strikeEndsOn?: string | null;
      /** Until then, nobody signs themselves up. */
      opensAt?: string | null;
      /** Each shift opens no sooner than this before its start. */
      opensHoursBefore?: number | null;
      /** From then on, only a coordinator takes a confirmed person off. */
      withdrawHoursBefore?: number | null;
      /** With this many no-shows, nobody signs themselves up. */
      noShowLimit?: number | null;
    }, options?: ChangeOptions) => Promise<ShiftsGetEventAnswer>;
    /** Make a rota for a team. */
    createRota: (id: Key, body: {
      name: string;
      description?: string | null;
      teamId: string;
      /** An open rota confirms sign-ups at once. */
      admission?: "open" | "byApproval";
      tags?: ReadonlyArray<string>;
      /** Each of its shifts requires these. */
      qualificationIds?: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<ShiftsGetRotaAnswer>;
    /** Add a series of shifts that keep their local times. */
    createSeries: (id: Key, body: {
      title: string;
      notes?: string | null;
      minimum: number;
      maximum: number;
      /** Required on top of the rota's. */
      qualificationIds?: ReadonlyArray<string>;
      firstDay: string;
      lastDay: string;
      /** By default, every day. */
      weekdays?: ReadonlyArray<"monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday">;
      /** In the event's zone, as `22:00`. */
      startTime: string;
      /** If it is not after `startTime`, it is on the next day. */
      endTime: string;
      /** How many shifts of that length follow one another. By default, 1. */
      perDay?: number;
    }, options?: ChangeOptions) => Promise<{
      total: number;
      rows: ReadonlyArray<ShiftsGetAnswer>;
    }>;
    /** Decline an offer that was made to you. */
    declineOffer: (id: Key, options?: ChangeOptions) => Promise<ShiftsGetOfferAnswer>;
    /** Delete an event for good, with its rotas, shifts and sign-ups. */
    deleteEvent: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Delete a manual entry. */
    deleteHours: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Delete a rota for good, with its shifts and sign-ups. */
    deleteRota: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** List what has happened to an event. */
    eventHistory: Listing<[id: Key, query?: {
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Read a shift. */
    get: (id: Key, options?: CallOptions) => Promise<ShiftsGetAnswer>;
    /** Read the days on which you could help. */
    getAvailability: (id: Key, options?: CallOptions) => Promise<{
      days: ReadonlyArray<string>;
    }>;
    /** Read an event. */
    getEvent: (id: Key, options?: CallOptions) => Promise<ShiftsGetEventAnswer>;
    /** Find out whether you have a calendar feed. */
    getFeed: (options?: CallOptions) => Promise<{
      issuedAt: string | null;
    }>;
    /** Read an offer. */
    getOffer: (id: Key, options?: CallOptions) => Promise<ShiftsGetOfferAnswer>;
    /** Read a rota. */
    getRota: (id: Key, options?: CallOptions) => Promise<ShiftsGetRotaAnswer>;
    /** List what has happened to a shift and its sign-ups. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Make your calendar feed, replacing any earlier one. */
    issueFeed: (options?: ChangeOptions) => Promise<{
      /** Shown only this once. */
      url: string;
    }>;
    /** List an event's shifts that are not cancelled, earliest first. */
    list: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "startsAt" | "title";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      rotaId?: string;
      /** Only the shifts that start on this day in the event's zone. */
      day?: string;
      timeOfDay?: "morning" | "afternoon" | "evening" | "night";
      teamId?: string;
      tag?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ShiftsGetAnswer>;
    }>;
    /** List who is available, qualified and free for a shift, with the fewest hours first. */
    listCandidates: Listing<[id: Key, query?: {
      sort?: "minutes";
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
        personId: string;
        /** On shifts of this event. */
        minutes: number;
      }>;
    }>;
    /** List who has a shift before an event's first day. */
    listEarlyEntries: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "firstDay" | "name";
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
        personId: string;
        firstDay: string;
        shifts: number;
        name: string;
      }>;
    }>;
    /** List events, latest first. */
    listEvents: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "startsOn" | "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ShiftsGetEventAnswer>;
    }>;
    /** Total the hours of the teams that you manage, or with your own personId yours. */
    listHours: Listing<[query?: {
      sort?: "worked" | "planned";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      by?: "person" | "team";
      eventId?: string;
      teamId?: string;
      personId?: string;
      /** In which a shift starts, by UTC, or an entry was worked. */
      year?: number;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        /** Confirmed shifts that are over, and approved entries. */
        worked: number;
        /** Confirmed shifts that are not. */
        planned: number;
        noShows: number;
        /** Null for someone who has been deleted. */
        name: string | null;
      }>;
    }>;
    /** List the manual entries of the teams that you manage, or with your own personId yours. */
    listHoursEntries: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "workedOn";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      personId?: string;
      teamId?: string;
      state?: "pending" | "approved" | "rejected";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        personId: string;
        teamId: string;
        eventId: string | null;
        workedOn: string;
        minutes: number;
        reason: string;
        state: "pending" | "approved" | "rejected";
        /** Null for someone who has been deleted. */
        name: string | null;
      }>;
    }>;
    /** List the open offers that you have made or been made. */
    listOffers: Listing<[query?: {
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
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ShiftsGetOfferAnswer>;
    }>;
    /** List the accepted offers that wait for a shift's coordinators. */
    listOffersToApprove: Listing<[id: Key, query?: {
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
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ShiftsGetOfferAnswer>;
    }>;
    /** List the shifts that you can take: free, at a time when you are, and within your qualifications. */
    listOpen: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "startsAt" | "title";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      rotaId?: string;
      /** Only the shifts that start on this day in the event's zone. */
      day?: string;
      timeOfDay?: "morning" | "afternoon" | "evening" | "night";
      teamId?: string;
      tag?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ShiftsGetAnswer>;
    }>;
    /** List your own sign-ups, latest first. */
    listOwnSignUps: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "startsAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "confirmed" | "pending" | "waiting" | "noShow" | "refused" | "withdrawn" | "cancelled";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        shiftId: string;
        personId: string;
        state: "confirmed" | "pending" | "waiting" | "noShow" | "refused" | "withdrawn" | "cancelled";
        reason: string | null;
        startsAt: string;
        endsAt: string;
        createdAt: string;
        checkedInAt?: string | null;
        /** Why someone who lacks a qualification gets the place even so. */
        waiver?: string | null;
        version: number;
        shift: {
          title: string;
          notes: string | null;
          rotaName: string;
          eventName: string;
          timeZone: string;
        };
      }>;
    }>;
    /** List an event's rotas. */
    listRotas: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<ShiftsGetRotaAnswer>;
    }>;
    /** List a shift's sign-ups. Unless you manage it: the confirmed ones, and your own. */
    listSignUps: Listing<[id: Key, query?: {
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
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        id: string;
        shiftId: string;
        personId: string;
        state: "confirmed" | "pending" | "waiting" | "noShow" | "refused" | "withdrawn" | "cancelled";
        reason: string | null;
        startsAt: string;
        endsAt: string;
        createdAt: string;
        checkedInAt?: string | null;
        /** Why someone who lacks a qualification gets the place even so. */
        waiver?: string | null;
        version: number;
        /** Null if the person has been deleted. */
        name: string | null;
        /** Only to its holder, and to those who manage the shift. */
        unqualified: boolean;
      }>;
    }>;
    /** Offer your place to someone, as a gift or for one of theirs. */
    makeOffer: (id: Key, body?: {
      /** For a handover. If someone waits for the shift, it is theirs to have. */
      recipientId?: string;
      /** For a swap: the place that is asked for in return. */
      wantedSignUpId?: string;
    }, options?: ChangeOptions) => Promise<ShiftsGetOfferAnswer>;
    /** After a shift, record that someone did not come. */
    markNoShow: (id: Key, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Give someone a place on another shift instead. */
    moveSignUp: (id: Key, body: {
      shiftId: string;
      /** Why someone who lacks a qualification gets the place even so. */
      waiver?: string | null;
    }, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Read the coverage with only the most urgent gaps, and the number of all. */
    overview: (id: Key, query?: {
      /** The most gaps to list. */
      gaps?: number;
    }, options?: CallOptions) => Promise<{
      days: ReadonlyArray<string>;
      /** The rota with the most urgent gap comes first. */
      rotas: ReadonlyArray<{
        id: string;
        name: string;
        cells: ReadonlyArray<ShiftsCoveragePart>;
      }>;
      /** By people missing for each hour until the start, highest first. */
      gaps: ReadonlyArray<ShiftsGetAnswer>;
      gapCount: number;
    }>;
    /** Check someone in, record a no-show, or undo either. */
    recordAttendance: (id: Key, body: {
      attendance: "present" | "absent" | "unknown";
    }, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Refuse an accepted offer, as a coordinator. */
    refuseOffer: (id: Key, options?: ChangeOptions) => Promise<ShiftsGetOfferAnswer>;
    /** Refuse a pending sign-up. */
    refuseSignUp: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Reject reported hours. */
    rejectHours: (id: Key, options?: ChangeOptions) => Promise<ShiftsAddHoursAnswer>;
    /** Report hours of your own, for a coordinator to approve. */
    reportHours: (body: {
      teamId: string;
      eventId?: string | null;
      workedOn: string;
      hours: number;
      minutes?: number;
      reason: string;
    }, options?: ChangeOptions) => Promise<ShiftsAddHoursAnswer>;
    /** Revoke your calendar feed. */
    revokeFeed: (options?: ChangeOptions) => Promise<void>;
    /** List what has happened to a rota. */
    rotaHistory: Listing<[id: Key, query?: {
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Say on which days you could help. */
    setAvailability: (id: Key, body: {
      days: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<{
      days: ReadonlyArray<string>;
    }>;
    /** Sign up for a shift, or join its waiting list if it is full. */
    signUp: (id: Key, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
    /** Sign up for several shifts: all of them, or none. */
    signUpForAll: (body: {
      shiftIds: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<{
      total: number;
      rows: ReadonlyArray<ShiftsSignUpAnswer>;
    }>;
    /** Change or move a shift. */
    update: (id: Key, body?: {
      title?: string;
      notes?: string | null;
      startsAt?: string;
      endsAt?: string;
      minimum?: number;
      maximum?: number;
      /** Required on top of the rota's. */
      qualificationIds?: ReadonlyArray<string>;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ShiftsGetAnswer>;
    /** Change an event. */
    updateEvent: (id: Key, body?: {
      name?: string;
      description?: string | null;
      /** An IANA name, such as Europe/Madrid. */
      timeZone?: string;
      startsOn?: string;
      endsOn?: string;
      /** Days before `startsOn` are for building up. */
      buildStartsOn?: string | null;
      /** Days after `endsOn` are for clearing away. */
      strikeEndsOn?: string | null;
      /** Until then, nobody signs themselves up. */
      opensAt?: string | null;
      /** Each shift opens no sooner than this before its start. */
      opensHoursBefore?: number | null;
      /** From then on, only a coordinator takes a confirmed person off. */
      withdrawHoursBefore?: number | null;
      /** With this many no-shows, nobody signs themselves up. */
      noShowLimit?: number | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ShiftsGetEventAnswer>;
    /** Change a rota. */
    updateRota: (id: Key, body?: {
      name?: string;
      description?: string | null;
      teamId?: string;
      /** An open rota confirms sign-ups at once. */
      admission?: "open" | "byApproval";
      tags?: ReadonlyArray<string>;
      /** Each of its shifts requires these. */
      qualificationIds?: ReadonlyArray<string>;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<ShiftsGetRotaAnswer>;
    /** Withdraw your offer. */
    withdrawOffer: (id: Key, options?: ChangeOptions) => Promise<ShiftsGetOfferAnswer>;
    /** Withdraw your own sign-up. */
    withdrawSignUp: (id: Key, options?: ChangeOptions) => Promise<ShiftsSignUpAnswer>;
  };
  spreadsheets: {
    /** Export all people, tasks, clients or products. */
    export: (kind: Key, query?: {
      format?: "csv" | "xlsx";
      /** Of the headings. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions) => Promise<{
      name: string;
      /** In base64. */
      content: string;
    }>;
    /** Start importing a file, unless any of its rows is refused. */
    import: (kind: Key, body: {
      file: {
        name?: string;
        /** In base64. */
        content: string;
      };
      /** The field for a column, named by its heading or its number from 1. Null ignores the column. For people, `new` makes a field of a guessed type, and `new.TYPE` one of that type. */
      columns?: Record<string, string | null>;
      /** For people: make a field of each unknown column, and the teams that are missing. */
      create?: boolean;
      /** For people: make the missing teams, and no field that `columns` does not ask for. */
      createTeams?: boolean;
      dateOrder?: "dayFirst" | "monthFirst";
      decimalMark?: "point" | "comma";
      encoding?: "utf-8" | "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" | "windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "gbk" | "gb18030" | "big5" | "shift_jis" | "euc-jp" | "euc-kr";
      /** The name of a workbook's sheet. A hidden one is read only if named. */
      sheet?: string;
      headerRow?: number;
      /** In which a preview writes the values that it has read. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<SpreadsheetsImportAnswer>;
    /** Show what importing a file of people, tasks, clients or products would do. */
    preview: (kind: Key, body: {
      file: {
        name?: string;
        /** In base64. */
        content: string;
      };
      /** The field for a column, named by its heading or its number from 1. Null ignores the column. For people, `new` makes a field of a guessed type, and `new.TYPE` one of that type. */
      columns?: Record<string, string | null>;
      /** For people: make a field of each unknown column, and the teams that are missing. */
      create?: boolean;
      /** For people: make the missing teams, and no field that `columns` does not ask for. */
      createTeams?: boolean;
      dateOrder?: "dayFirst" | "monthFirst";
      decimalMark?: "point" | "comma";
      encoding?: "utf-8" | "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" | "windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "gbk" | "gb18030" | "big5" | "shift_jis" | "euc-jp" | "euc-kr";
      /** The name of a workbook's sheet. A hidden one is read only if named. */
      sheet?: string;
      headerRow?: number;
      /** In which a preview writes the values that it has read. */
      language?: "en" | "es" | "tr";
    }, query: {
      /** Of the headings. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<{
      sheets: ReadonlyArray<string>;
      sheet: string | null;
      /** The one that was taken, where the file is not Unicode. */
      codePage: string | null;
      headerRow: number;
      columns: ReadonlyArray<{
        heading: string;
        field: string | null;
        /** The type of field that an unknown column would become. */
        guess?: string;
      }>;
      /** The names of the organisation's own fields. */
      labels?: Record<string, string>;
      /** The teams that `create` would make. */
      missing?: ReadonlyArray<string>;
      /** With the file as a whole. `field` is the option that settles each. */
      problems: ReadonlyArray<{
        field: string;
        code: string;
        detail: string;
      }>;
      counts: Record<string, number>;
      /** The first 200 of each outcome but `unchanged`. */
      rows: ReadonlyArray<{
        number: number;
        outcome: "refused" | "created" | "updated" | "unchanged";
        values: Record<string, string>;
        issues: ReadonlyArray<{
          field: string;
          code: string;
          detail: string;
        }>;
      }>;
      /** What is left out or replaced, such as a row of totals. A note does not keep the file out. */
      notes?: {
        first: ReadonlyArray<{
          field: string;
          code: string;
          detail: string;
          row: number;
        }>;
        total: number;
      };
    }>;
    /** Read the progress or the result of an import of yours. */
    progress: (id: Key, options?: CallOptions) => Promise<SpreadsheetsImportAnswer>;
    /** Get the rows of a file that would be refused, with their causes, as a file. */
    refusals: (kind: Key, body: {
      file: {
        name?: string;
        /** In base64. */
        content: string;
      };
      /** The field for a column, named by its heading or its number from 1. Null ignores the column. For people, `new` makes a field of a guessed type, and `new.TYPE` one of that type. */
      columns?: Record<string, string | null>;
      /** For people: make a field of each unknown column, and the teams that are missing. */
      create?: boolean;
      /** For people: make the missing teams, and no field that `columns` does not ask for. */
      createTeams?: boolean;
      dateOrder?: "dayFirst" | "monthFirst";
      decimalMark?: "point" | "comma";
      encoding?: "utf-8" | "windows-1250" | "windows-1251" | "windows-1252" | "windows-1253" | "windows-1254" | "windows-1255" | "windows-1256" | "windows-1257" | "windows-1258" | "windows-874" | "macintosh" | "gbk" | "gb18030" | "big5" | "shift_jis" | "euc-jp" | "euc-kr";
      /** The name of a workbook's sheet. A hidden one is read only if named. */
      sheet?: string;
      headerRow?: number;
      /** In which a preview writes the values that it has read. */
      language?: "en" | "es" | "tr";
    }, query: {
      format?: "csv" | "xlsx";
      /** Of the headings. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: ChangeOptions) => Promise<{
      name: string;
      /** In base64. */
      content: string;
    }>;
  };
  sso: {
    /** Read the OpenID Connect provider, without its secret. */
    getProvider: (options?: CallOptions) => Promise<{
      provider: SsoGetProviderPart | null;
    }>;
    /** Forget the provider, and every connection to it. */
    removeProvider: (options?: ChangeOptions) => Promise<void>;
    /** Set the provider. Another issuer ends every connection. */
    setProvider: (body: {
      /** As in "Sign in with …". */
      label: string;
      issuer: string;
      clientId: string;
      /** Someone with a verified address there signs in without connecting first. */
      trustedDomain?: string | null;
      /** Without it, the saved one stays if issuer and client do. */
      clientSecret?: string;
    }, options?: ChangeOptions) => Promise<{
      provider: SsoGetProviderPart | null;
    }>;
  };
  tasks: {
    /** Complete a task. */
    complete: (id: Key, options?: ChangeOptions) => Promise<TasksGetAnswer>;
    /** Make a task. */
    create: (body: {
      title: string;
      description?: string | null;
      assigneeId?: string | null;
      teamId?: string | null;
      dueOn?: string | null;
    }, options?: ChangeOptions) => Promise<TasksGetAnswer>;
    /** Delete a task for good. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a task. */
    get: (id: Key, options?: CallOptions) => Promise<TasksGetAnswer>;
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
      rows: ReadonlyArray<AuditListPart>;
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
      rows: ReadonlyArray<TasksGetAnswer>;
    }>;
    /** Reopen a completed task. */
    reopen: (id: Key, options?: ChangeOptions) => Promise<TasksGetAnswer>;
    /** Change, reassign or unassign a task. */
    update: (id: Key, body?: {
      title?: string;
      description?: string | null;
      assigneeId?: string | null;
      teamId?: string | null;
      dueOn?: string | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<TasksGetAnswer>;
  };
  teampages: {
    /** Read a team's page. */
    get: (id: Key, options?: CallOptions) => Promise<TeampagesGetAnswer>;
    /** Read a team's public page. */
    getPublic: (id: Key, options?: CallOptions) => Promise<{
      id: string;
      name: string;
      /** Markdown. */
      body: string;
      buttons: ReadonlyArray<{
        label: string;
        /** A web, mail or phone address, or a path on this site. */
        url: string;
      }>;
      coordinators: ReadonlyArray<{
        name: string;
        pictureId: string | null;
      }>;
    }>;
    /** List the teams that have a public page. */
    listPublic: (options?: CallOptions) => Promise<{
      teams: ReadonlyArray<{
        id: string;
        name: string;
      }>;
    }>;
    /** Change a team's page. */
    update: (id: Key, body?: {
      /** Markdown. */
      body?: string;
      buttons?: ReadonlyArray<{
        label: string;
        /** A web, mail or phone address, or a path on this site. */
        url: string;
      }>;
      /** Shown only to the team's own people and those who manage it. */
      resources?: ReadonlyArray<{
        label: string;
        /** A web, mail or phone address, or a path on this site. */
        url: string;
      }>;
      /** Only for a department that is not hidden. */
      isPublic?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<TeampagesGetAnswer>;
  };
  teams: {
    /** Add someone to a team. */
    addMember: (id: Key, body: {
      personId: string;
      role?: "coordinator" | "member";
    }, options?: ChangeOptions) => Promise<TeamsAddMemberAnswer>;
    /** Approve a request, which makes the person a member. */
    approveRequest: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<TeamsRequestToJoinAnswer>;
    /** Make someone a coordinator, or a plain member again. */
    changeMember: (id: Key, personId: Key, body: {
      role: "coordinator" | "member";
    }, options?: ChangeOptions) => Promise<TeamsAddMemberAnswer>;
    /** Make a department or a sub-team. */
    create: (body: {
      name: string;
      description?: string | null;
      /** The department that this is a sub-team of. */
      parentId?: string | null;
      joining?: "open" | "onRequest" | "hidden";
    }, options?: ChangeOptions) => Promise<TeamsGetAnswer>;
    /** Delete a team, in a way that can be undone. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a team. */
    get: (id: Key, options?: CallOptions) => Promise<TeamsGetAnswer>;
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** Join an open team. */
    join: (id: Key, options?: ChangeOptions) => Promise<TeamsAddMemberAnswer>;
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
      /** System teams are listed only when asked for. */
      level?: "department" | "subTeam" | "system";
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
        /** Set on the teams whose members follow from the facts, and that refuse changes. */
        system?: string;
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
      rows: ReadonlyArray<TeamsRequestToJoinAnswer>;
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
      rows: ReadonlyArray<TeamsAddMemberAnswer>;
    }>;
    /** Reject a request. */
    rejectRequest: (id: Key, body?: {
      reason?: string | null;
    }, options?: ChangeOptions) => Promise<TeamsRequestToJoinAnswer>;
    /** Leave a team, or remove someone from it. */
    removeMember: (id: Key, personId: Key, options?: ChangeOptions) => Promise<void>;
    /** Ask to join a team. */
    requestToJoin: (id: Key, body?: {
      message?: string | null;
    }, options?: ChangeOptions) => Promise<TeamsRequestToJoinAnswer>;
    /** Bring back a deleted team. */
    restore: (id: Key, options?: ChangeOptions) => Promise<TeamsGetAnswer>;
    /** Change or move a team. */
    update: (id: Key, body?: {
      name?: string;
      description?: string | null;
      /** The department that this is a sub-team of. */
      parentId?: string | null;
      joining?: "open" | "onRequest" | "hidden";
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<TeamsGetAnswer>;
    /** Withdraw your own request. */
    withdrawRequest: (id: Key, options?: ChangeOptions) => Promise<TeamsRequestToJoinAnswer>;
  };
  tickets: {
    /** See how far the making of a campaign's codes has come. */
    codeBatchesOf: (id: Key, options?: CallOptions) => Promise<ReadonlyArray<TicketsOrderCodesAnswer>>;
    /** Connect an event to pretix. */
    connectPretix: (id: Key, body: {
      url?: string;
      organizer: string;
      event: string;
      token: string;
      /** By name. */
      donationProducts?: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<void>;
    /** Connect an event to Ticket Tailor. */
    connectTicketTailor: (id: Key, body: {
      url?: string;
      eventCode: string;
      apiKey: string;
      /** Of the webhook. Without it, changes are found by polling alone. */
      signingSecret?: string | null;
    }, options?: ChangeOptions) => Promise<void>;
    /** Add a year's event. */
    createEvent: (body: {
      name: string;
      year: number;
      endsOn: string;
      /** Sales are projected up to this day. */
      salesEndOn?: string | null;
      capacity?: number | null;
      /** What the vendor and the card processor keep of each payment. */
      feePercent?: number | null;
      feePerTicket?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      } | null;
      /** Prices include it. Null takes the tax that the vendor reports. */
      taxPercent?: number | null;
    }, options?: ChangeOptions) => Promise<TicketsGetEventAnswer>;
    /** Say that you are not attending, or take that back. */
    declare: (id: Key, body: {
      notAttending: boolean;
    }, options?: ChangeOptions) => Promise<void>;
    /** Delete an event, with its tickets and participation. */
    deleteEvent: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Remove the vendor's key, and keep the tickets. */
    disconnect: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** List the events that have tickets, latest first. */
    events: (options?: CallOptions) => Promise<ReadonlyArray<TicketsGetEventAnswer>>;
    /** Read a ticket. */
    get: (id: Key, options?: CallOptions) => Promise<TicketsGetAnswer>;
    /** Read an event. */
    getEvent: (id: Key, options?: CallOptions) => Promise<TicketsGetEventAnswer>;
    /** List what has happened to an event. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List an event's tickets. */
    list: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name" | "type";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "valid" | "pending" | "void";
      /** `waiting` is the queue: unmatched, and not void. */
      match?: "address" | "hand" | "guest" | "unknown" | "ambiguous" | "waiting";
      personId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<TicketsGetAnswer>;
    }>;
    /** List your tickets and participation, by year. */
    mine: (options?: CallOptions) => Promise<ReadonlyArray<{
      event: {
        id: string;
        name: string;
        year: number;
      };
      isOver: boolean;
      participation: "notAttending" | "ticketed" | "attended" | "noShow" | null;
      tickets: ReadonlyArray<{
        id: string;
        type: string | null;
        state: "valid" | "pending" | "void";
        orderReference: string;
      }>;
    }>>;
    /** Have discount codes made at the vendor, for a campaign. */
    orderCodes: (id: Key, body: {
      campaignId: string;
      count: number;
      /** Give this or `amount`. */
      percent?: number | null;
      amount?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      } | null;
      /** The vendor's id. Without it, a code is good for every type. */
      ticketType?: string | null;
      validUntil?: string | null;
    }, options?: ChangeOptions) => Promise<TicketsOrderCodesAnswer>;
    /** Take one of pretix's notifications, with its password in Basic authentication. */
    receivePretix: (id: Key, options?: ChangeOptions) => Promise<Record<string, never>>;
    /** Take one of Ticket Tailor's events, signed in the header Tickettailor-Webhook-Signature. */
    receiveTicketTailor: (id: Key, options?: ChangeOptions) => Promise<Record<string, never>>;
    /** Let the address decide who holds a ticket again. */
    resetHolder: (id: Key, options?: ChangeOptions) => Promise<TicketsGetAnswer>;
    /** Queue a sync that reads everything again. */
    resync: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read an event's sales, by week and with the projection. */
    sales: (id: Key, options?: CallOptions) => Promise<{
      total: TicketsSalesPart1;
      /** What is still to come. */
      projected: TicketsSalesPart1;
      weeks: ReadonlyArray<{
        startsOn: string;
        actual: TicketsSalesPart1;
        projected: TicketsSalesPart1;
      }>;
      types: ReadonlyArray<{
        type: string | null;
        sold: number;
      }>;
      checkedIn: number;
      /** Tickets in the queue. */
      waiting: number;
      participation: Record<string, number>;
    }>;
    /** Match a ticket to a member, or call it a guest’s. */
    setHolder: (id: Key, body: {
      /** Null for a guest who is no member. */
      personId: string | null;
    }, options?: ChangeOptions) => Promise<TicketsGetAnswer>;
    /** See the connection and its latest runs. */
    status: (id: Key, options?: CallOptions) => Promise<{
      connection: {
        vendor: "pretix" | "ticketTailor";
        url: string;
        vendorEvent: string;
        donationProducts: ReadonlyArray<string>;
        ticketTypes: ReadonlyArray<{
          id: string;
          name: string;
        }>;
        takesWebhooks: boolean;
        /** Polling stops 90 days after the event. */
        isPolled: boolean;
      } | null;
      /** The latest, newest first. */
      runs: ReadonlyArray<{
        id: string;
        cause: "poll" | "webhook" | "request" | "resync";
        state: "running" | "succeeded" | "failed";
        startedAt: string;
        /** This and the next two count tickets. */
        read: number;
        added: number;
        changed: number;
        fault: "unreachable" | "throttled" | "serverFault" | "denied" | "notFound" | "refused" | "redirected" | "garbled" | "incomplete" | "unscoped" | "otherCurrency" | "noKey" | "interrupted" | "unexpected" | null;
      }>;
    }>;
    /** Queue a sync. */
    sync: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Ask the vendor for the name of the event. */
    test: (id: Key, options?: ChangeOptions) => Promise<{
      name: string;
    }>;
    /** Change an event's dates, fees or tax. */
    updateEvent: (id: Key, body?: {
      name?: string;
      year?: number;
      endsOn?: string;
      /** Sales are projected up to this day. */
      salesEndOn?: string | null;
      capacity?: number | null;
      /** What the vendor and the card processor keep of each payment. */
      feePercent?: number | null;
      feePerTicket?: {
        /** In the currency's smallest unit: 1250 is €12.50. */
        amount: number;
        currency: string;
      } | null;
      /** Prices include it. Null takes the tax that the vendor reports. */
      taxPercent?: number | null;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<TicketsGetEventAnswer>;
    /** Get the address to give the vendor for webhooks. */
    webhookUrl: (id: Key, options?: CallOptions) => Promise<{
      url: string | null;
    }>;
  };
  volunteers: {
    /** Add to your volunteer history. */
    addExperience: (id: Key, body: {
      heldOn: string;
      event: string;
      description?: string | null;
    }, options?: ChangeOptions) => Promise<VolunteersAddExperienceAnswer>;
    /** Give someone a qualification, confirmed. */
    award: (id: Key, body: {
      qualificationId: string;
      /** The last day on which it counts. */
      expiresOn?: string | null;
    }, options?: ChangeOptions) => Promise<VolunteersConfirmHoldingAnswer>;
    /** Confirm someone's qualification. */
    confirmHolding: (id: Key, body?: {
      version?: number;
    }, options?: ChangeOptions) => Promise<VolunteersConfirmHoldingAnswer>;
    /** Make a qualification. */
    createQualification: (body: {
      name: string;
      description?: string | null;
      /** Without it, a person's own word is enough. */
      needsConfirmation?: boolean;
    }, options?: ChangeOptions) => Promise<VolunteersCreateQualificationAnswer>;
    /** Say that you have a qualification, or change its expiry. */
    declare: (id: Key, body: {
      qualificationId: string;
      /** The last day on which it counts. */
      expiresOn?: string | null;
    }, options?: ChangeOptions) => Promise<VolunteersConfirmHoldingAnswer>;
    /** Delete a qualification that nothing requires. */
    deleteQualification: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Read a volunteer profile. */
    getProfile: (id: Key, options?: CallOptions) => Promise<VolunteersGetProfileAnswer>;
    /** List what has happened to a qualification. */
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
      rows: ReadonlyArray<AuditListPart>;
    }>;
    /** List a person's volunteer history, latest first. */
    listExperiences: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "heldOn";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<VolunteersAddExperienceAnswer>;
    }>;
    /** List who holds a qualification, soonest to expire first. */
    listHolders: Listing<[id: Key, query?: {
      sort?: "expiresOn";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      personId?: string;
      confirmed?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<VolunteersConfirmHoldingAnswer>;
    }>;
    /** List a person's qualifications. */
    listHoldings: Listing<[id: Key, query?: {
      sort?: "expiresOn";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      qualificationId?: string;
      confirmed?: boolean;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<VolunteersConfirmHoldingAnswer>;
    }>;
    /** List the qualifications that shifts can require. */
    listQualifications: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<VolunteersCreateQualificationAnswer>;
    }>;
    /** Remove a line of a volunteer history. */
    removeExperience: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Take a qualification from someone. */
    removeHolding: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Change your volunteer profile. */
    updateProfile: (id: Key, body?: {
      skills?: string | null;
      preferences?: string | null;
      /** Rotas with these tags are highlighted. */
      tags?: ReadonlyArray<string>;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<VolunteersGetProfileAnswer>;
    /** Change a qualification. */
    updateQualification: (id: Key, body?: {
      name?: string;
      description?: string | null;
      /** Without it, a person's own word is enough. */
      needsConfirmation?: boolean;
      /** If given, the update fails when the record is newer. */
      version?: number;
    }, options?: ChangeOptions) => Promise<VolunteersCreateQualificationAnswer>;
  };
  webhooks: {
    /** Subscribe an address to the changes of some kinds of record. */
    create: (body: {
      /** A public `https` address, unless the operator allows private ones. */
      url: string;
      /** The kinds of record to be told of. */
      kinds: ReadonlyArray<string>;
    }, options?: ChangeOptions) => Promise<WebhooksCreateAnswer>;
    /** Delete a webhook. What has not been sent never is. */
    delete: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** List a webhook's events of the last 30 days. */
    deliveries: Listing<[id: Key, query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "occurredAt";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "waiting" | "delivered" | "failed";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<{
        /** The `webhook-id` header, which is the same at each attempt. */
        id: string;
        webhookId: string;
        type: string;
        recordId: string;
        occurredAt: string;
        state: "waiting" | "delivered" | "failed";
        attempts: number;
        dueAt: string;
        answer: {
          status: number;
        } | {
          silence: "unreachable" | "timeout" | "privateAddress" | "noSecret";
        } | null;
      }>;
    }>;
    /** List the webhooks, and the kinds of record that one can be told of. */
    list: (options?: CallOptions) => Promise<{
      rows: ReadonlyArray<WebhooksUpdateAnswer>;
      kinds: ReadonlyArray<string>;
    }>;
    /** Replace a webhook's secret. */
    renewSecret: (id: Key, options?: ChangeOptions) => Promise<WebhooksCreateAnswer>;
    /** Try now every event that has not arrived. */
    resend: (id: Key, options?: ChangeOptions) => Promise<{
      count: number;
    }>;
    /** Send a test event. */
    test: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Change or pause a webhook. */
    update: (id: Key, body?: {
      /** A public `https` address, unless the operator allows private ones. */
      url?: string;
      /** The kinds of record to be told of. */
      kinds?: ReadonlyArray<string>;
      paused?: boolean;
      version?: number;
    }, options?: ChangeOptions) => Promise<WebhooksUpdateAnswer>;
  };
  workspace: {
    /** Take changed settings as the right ones. */
    acceptSettings: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Approve a link. */
    approveLink: (id: Key, options?: ChangeOptions) => Promise<WorkspaceLinkGroupAnswer>;
    /** Give up on an account that has not been made. */
    cancelAccount: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Set the service account's key. */
    connect: (body: {
      /** The service account's JSON key. Leave it out to keep it. */
      keyFile?: {
        name?: string;
        /** In base64. */
        content: string;
      };
      /** The Workspace administrator whom it acts for, by domain-wide delegation. */
      administrator: string;
    }, options?: ChangeOptions) => Promise<void>;
    /** Remove the service account's key. */
    disconnect: (options?: ChangeOptions) => Promise<void>;
    /** Stop trying to take people off what no team has. */
    forget: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Get a Workspace account. */
    getAccount: (id: Key, options?: CallOptions) => Promise<WorkspaceGetAccountAnswer>;
    /** Get a linked group or folder. */
    getResource: (id: Key, options?: CallOptions) => Promise<WorkspaceGetResourceAnswer>;
    /** Link a shared drive, a folder or a file to a team, or ask an Admin to. */
    linkDrive: (id: Key, body: {
      /** The address or id of a shared drive, or of a folder or file in one. */
      item: string;
      level: "reader" | "commenter" | "writer" | "fileOrganizer";
    }, options?: ChangeOptions) => Promise<WorkspaceLinkGroupAnswer>;
    /** Link a group to a team, or ask an Admin to. */
    linkGroup: (id: Key, body: {
      group: string;
    }, options?: ChangeOptions) => Promise<WorkspaceLinkGroupAnswer>;
    /** List a team's groups and folders, with its department's. */
    linksOf: (id: Key, options?: CallOptions) => Promise<ReadonlyArray<WorkspaceLinkGroupAnswer>>;
    /** List Workspace accounts, as last read. */
    listAccounts: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "address";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      state?: "active" | "suspended" | "creating";
      personId?: string;
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<WorkspaceGetAccountAnswer>;
    }>;
    /** List the linked groups and folders. */
    listResources: Listing<[query?: {
      /** Words that must all occur. Case and accents are ignored. */
      search?: string;
      sort?: "name";
      order?: "asc" | "desc";
      limit?: number;
      offset?: number;
      /** Stop counting `total` here, which is faster on a very long list. */
      countUpTo?: number;
      /** The alphabet to sort by. Over HTTP: `Accept-Language`. */
      language?: "en" | "es" | "tr";
      shape?: "group" | "sharedDrive" | "folder" | "file";
    }, options?: CallOptions], {
      total: number;
      rows: ReadonlyArray<WorkspaceGetResourceAnswer>;
    }>;
    /** Ask Google what would change. */
    preview: (id: Key, options?: CallOptions) => Promise<{
      differences: ReadonlyArray<{
        /** `skip` is a rejected address. `keep` is someone who is never removed. */
        step: "add" | "raise" | "lower" | "remove" | "skip" | "keep";
        personId: string | null;
        address: string | null;
        level: "reader" | "commenter" | "writer" | "fileOrganizer" | null;
        protection: "owner" | "serviceAccount" | "inherited" | "notPerson" | null;
      }>;
      /** Stands for those who would be removed or lowered. */
      removals: string;
      drift: ReadonlyArray<{
        setting: string;
        expected: string;
        found: string;
      }>;
      /** Set if the settings could not be read. */
      settingsProblem: {
        cause: "noAnswer" | "notReady" | "groupNotFound" | "notFound" | "forbidden" | "cannotShare" | "keyRefused" | "keyUnreadable" | "addressRejected" | "addressTaken" | "notInSharedDrive" | "ownerGone" | "twoClaims" | "busy" | "refused";
        /** Google's status and reason. */
        detail: string;
      } | null;
    }>;
    /** Make an account for a member, and mail them its password. */
    provision: (body: {
      personId: string;
      givenName: string;
      familyName: string;
      address: string;
      /** The path of an organisational unit, such as `/Members`. */
      orgUnit?: string | null;
    }, options?: ChangeOptions) => Promise<WorkspaceGetAccountAnswer>;
    /** Start the nightly reconciliation now. */
    reconcile: (options?: ChangeOptions) => Promise<void>;
    /** Read the accounts from Google again. */
    refreshAccounts: (options?: ChangeOptions) => Promise<void>;
    /** Lift an account's suspension. */
    reinstateAccount: (id: Key, options?: ChangeOptions) => Promise<WorkspaceGetAccountAnswer>;
    /** List the links that wait for approval. */
    requests: (options?: CallOptions) => Promise<ReadonlyArray<WorkspaceLinkGroupAnswer>>;
    /** Try again what was given up on, and the rejected addresses. */
    requeue: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Give an account a temporary password. */
    resetPassword: (id: Key, options?: ChangeOptions) => Promise<{
      /** Null if it is mailed to the member's personal address. */
      password: string | null;
    }>;
    /** Put changed settings back at Google. */
    restoreSettings: (id: Key, options?: ChangeOptions) => Promise<void>;
    /** Try again to make an account. */
    retryAccount: (id: Key, options?: ChangeOptions) => Promise<WorkspaceGetAccountAnswer>;
    /** Choose what jobs may change at Google. */
    setModes: (body: {
      groupMode: "off" | "addOnly" | "addAndRemove";
      driveMode: "off" | "addOnly" | "addAndRemove";
    }, options?: ChangeOptions) => Promise<void>;
    /** Link an account to a member, or to nobody. */
    setOwner: (id: Key, body: {
      personId: string | null;
    }, options?: ChangeOptions) => Promise<WorkspaceGetAccountAnswer>;
    /** See how Google Workspace is set up, and what last ran. */
    status: (options?: CallOptions) => Promise<{
      connection: {
        serviceAccount: string;
        administrator: string;
        /** False if the site's secret key has changed. */
        readable: boolean;
        groupMode: "off" | "addOnly" | "addAndRemove";
        driveMode: "off" | "addOnly" | "addAndRemove";
      } | null;
      runs: ReadonlyArray<{
        id: "outbox" | "reconciliation" | "activity" | "accounts";
        at: string;
        count: number;
        failures: number;
        problem: {
          cause: "noAnswer" | "notReady" | "groupNotFound" | "notFound" | "forbidden" | "cannotShare" | "keyRefused" | "keyUnreadable" | "addressRejected" | "addressTaken" | "notInSharedDrive" | "ownerGone" | "twoClaims" | "busy" | "refused";
          /** Google's status and reason. */
          detail: string;
        } | null;
      }>;
      /** Groups, folders and new accounts that have been given up on. */
      failed: number;
      /** Groups and folders whose settings have changed. */
      drifted: number;
      /** Links that wait for approval. */
      requests: number;
      /** Active accounts of people who are suspended or deleted. */
      leftBehind: number;
    }>;
    /** Suspend an account. */
    suspendAccount: (id: Key, options?: ChangeOptions) => Promise<WorkspaceGetAccountAnswer>;
    /** Make the changes now, whatever the mode. */
    sync: (id: Key, body?: {
      /** From a preview. Without it, nobody is removed or lowered. */
      removals?: string;
    }, options?: ChangeOptions) => Promise<{
      changes: number;
    }>;
    /** Read something from each of Google's APIs. */
    test: (options?: ChangeOptions) => Promise<ReadonlyArray<{
      api: "groups" | "groupSettings" | "accounts" | "drive" | "activity";
      problem: {
        cause: "noAnswer" | "notReady" | "groupNotFound" | "notFound" | "forbidden" | "cannotShare" | "keyRefused" | "keyUnreadable" | "addressRejected" | "addressTaken" | "notInSharedDrive" | "ownerGone" | "twoClaims" | "busy" | "refused";
        /** Google's status and reason. */
        detail: string;
      } | null;
    }>>;
    /** End a link, or drop the request for one. */
    unlink: (id: Key, options?: ChangeOptions) => Promise<void>;
  };
}

export const endpoints: Endpoints = {
  audit: {
    list: {"method":"GET","path":"/api/v1/audit-entries","inputs":["query"],"pageSize":500},
  },
  batches: {
    actions: {"method":"GET","path":"/api/v1/bulk-actions","inputs":[]},
    get: {"method":"GET","path":"/api/v1/batches/{id}","inputs":[]},
    skipped: {"method":"GET","path":"/api/v1/batches/{id}/skipped","inputs":["query"],"pageSize":500},
    start: {"method":"POST","path":"/api/v1/batches","inputs":["body"]},
  },
  budget: {
    activateYear: {"method":"POST","path":"/api/v1/budget-years/{id}/activate","inputs":[]},
    categoryHistory: {"method":"GET","path":"/api/v1/budget-categories/{id}/history","inputs":["query"],"pageSize":500},
    closeYear: {"method":"POST","path":"/api/v1/budget-years/{id}/close","inputs":[]},
    createCategory: {"method":"POST","path":"/api/v1/budget-groups/{id}/categories","inputs":["body"]},
    createGroup: {"method":"POST","path":"/api/v1/budget-years/{id}/groups","inputs":["body"]},
    createItem: {"method":"POST","path":"/api/v1/budget-categories/{id}/items","inputs":["body"]},
    createYear: {"method":"POST","path":"/api/v1/budget-years","inputs":["body"]},
    deleteCategory: {"method":"DELETE","path":"/api/v1/budget-categories/{id}","inputs":[]},
    deleteGroup: {"method":"DELETE","path":"/api/v1/budget-groups/{id}","inputs":[]},
    deleteItem: {"method":"DELETE","path":"/api/v1/budget-items/{id}","inputs":[]},
    deleteYear: {"method":"DELETE","path":"/api/v1/budget-years/{id}","inputs":[]},
    getCategory: {"method":"GET","path":"/api/v1/budget-categories/{id}","inputs":[]},
    getGroup: {"method":"GET","path":"/api/v1/budget-groups/{id}","inputs":[]},
    getItem: {"method":"GET","path":"/api/v1/budget-items/{id}","inputs":[]},
    getYear: {"method":"GET","path":"/api/v1/budget-years/{id}","inputs":[]},
    groupHistory: {"method":"GET","path":"/api/v1/budget-groups/{id}/history","inputs":["query"],"pageSize":500},
    itemHistory: {"method":"GET","path":"/api/v1/budget-items/{id}/history","inputs":["query"],"pageSize":500},
    listChanges: {"method":"GET","path":"/api/v1/budget-years/{id}/changes","inputs":["query"],"pageSize":500},
    listItems: {"method":"GET","path":"/api/v1/budget-years/{id}/items","inputs":["query"],"pageSize":500},
    listYears: {"method":"GET","path":"/api/v1/budget-years","inputs":["query"],"pageSize":500},
    salesOf: {"method":"GET","path":"/api/v1/budget-years/{id}/sales","inputs":[]},
    summarise: {"method":"GET","path":"/api/v1/budget-years/{id}/summary","inputs":[]},
    updateCategory: {"method":"PATCH","path":"/api/v1/budget-categories/{id}","inputs":["body"]},
    updateGroup: {"method":"PATCH","path":"/api/v1/budget-groups/{id}","inputs":["body"]},
    updateItem: {"method":"PATCH","path":"/api/v1/budget-items/{id}","inputs":["body"]},
    updateYear: {"method":"PATCH","path":"/api/v1/budget-years/{id}","inputs":["body"]},
    yearHistory: {"method":"GET","path":"/api/v1/budget-years/{id}/history","inputs":["query"],"pageSize":500},
  },
  calendar: {
    answer: {"method":"PUT","path":"/api/v1/calendar/{id}/answer","inputs":["body"]},
    cancel: {"method":"POST","path":"/api/v1/calendar/{id}/cancel","inputs":[]},
    create: {"method":"POST","path":"/api/v1/calendar-entries","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/calendar-entries/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/calendar/{id}","inputs":[]},
    getEntry: {"method":"GET","path":"/api/v1/calendar-entries/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/calendar-entries/{id}/history","inputs":["query"],"pageSize":500},
    invite: {"method":"POST","path":"/api/v1/calendar/{id}/invite","inputs":[]},
    list: {"method":"GET","path":"/api/v1/calendar","inputs":["query"],"pageSize":500},
    listAnswers: {"method":"GET","path":"/api/v1/calendar/{id}/answers","inputs":["query"],"pageSize":500},
    move: {"method":"POST","path":"/api/v1/calendar/{id}/move","inputs":["body"]},
    recordAttendance: {"method":"POST","path":"/api/v1/calendar/{id}/attendance","inputs":["body"]},
    reinstate: {"method":"POST","path":"/api/v1/calendar/{id}/reinstate","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/calendar-entries/{id}","inputs":["body"]},
  },
  campaigns: {
    activate: {"method":"POST","path":"/api/v1/campaigns/{id}/activate","inputs":[]},
    addCodes: {"method":"POST","path":"/api/v1/campaigns/{id}/codes","inputs":["body"]},
    complete: {"method":"POST","path":"/api/v1/campaigns/{id}/complete","inputs":[]},
    create: {"method":"POST","path":"/api/v1/campaigns","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/campaigns/{id}","inputs":[]},
    discardAvailable: {"method":"DELETE","path":"/api/v1/campaigns/{id}/available-codes","inputs":[]},
    get: {"method":"GET","path":"/api/v1/campaigns/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/campaigns/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/campaigns","inputs":["query"],"pageSize":500},
    listCodes: {"method":"GET","path":"/api/v1/campaigns/{id}/codes","inputs":["query"],"pageSize":500},
    listMine: {"method":"GET","path":"/api/v1/my-codes","inputs":["query"],"pageSize":500},
    loadCodes: {"method":"POST","path":"/api/v1/campaigns/{id}/code-files","inputs":["body"]},
    redeem: {"method":"POST","path":"/api/v1/campaigns/{id}/codes/{childId}/redeem","inputs":[]},
    redeemFromFile: {"method":"POST","path":"/api/v1/campaigns/{id}/redemptions","inputs":["body"]},
    resend: {"method":"POST","path":"/api/v1/campaigns/{id}/codes/{childId}/resend","inputs":[]},
    sendWave: {"method":"POST","path":"/api/v1/campaigns/{id}/waves","inputs":["body"]},
    unredeem: {"method":"POST","path":"/api/v1/campaigns/{id}/codes/{childId}/unredeem","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/campaigns/{id}","inputs":["body"]},
  },
  camps: {
    addLead: {"method":"POST","path":"/api/v1/camps/{id}/leads","inputs":["body"]},
    addPicture: {"method":"POST","path":"/api/v1/camps/{id}/pictures","inputs":["body"]},
    applyForSeason: {"method":"POST","path":"/api/v1/camps/{id}/seasons","inputs":["body"]},
    approveSeason: {"method":"POST","path":"/api/v1/camp-seasons/{id}/approve","inputs":[]},
    delete: {"method":"DELETE","path":"/api/v1/camps/{id}","inputs":[]},
    directory: {"method":"GET","path":"/api/v1/camp-listings","inputs":["query"],"pageSize":500},
    enquire: {"method":"POST","path":"/api/v1/camp-listings/{id}/messages","inputs":["body"]},
    fillSeason: {"method":"POST","path":"/api/v1/camp-seasons/{id}/fill","inputs":[]},
    get: {"method":"GET","path":"/api/v1/camps/{id}","inputs":[]},
    getListedPicture: {"method":"GET","path":"/api/v1/camp-listings/{id}/pictures/{childId}","inputs":[]},
    getListing: {"method":"GET","path":"/api/v1/camp-listings/{id}","inputs":[]},
    getPicture: {"method":"GET","path":"/api/v1/camps/{id}/pictures/{childId}","inputs":[]},
    getSeason: {"method":"GET","path":"/api/v1/camp-seasons/{id}","inputs":[]},
    getSettings: {"method":"GET","path":"/api/v1/camp-settings","inputs":[]},
    history: {"method":"GET","path":"/api/v1/camps/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/camps","inputs":["query"],"pageSize":500},
    listEnquiries: {"method":"GET","path":"/api/v1/camps/{id}/messages","inputs":["query"],"pageSize":500},
    listSeasons: {"method":"GET","path":"/api/v1/camp-seasons","inputs":["query"],"pageSize":500},
    movePicture: {"method":"PATCH","path":"/api/v1/camps/{id}/pictures/{childId}","inputs":["body"]},
    register: {"method":"POST","path":"/api/v1/camps","inputs":["body"]},
    rejectSeason: {"method":"POST","path":"/api/v1/camp-seasons/{id}/reject","inputs":["body"]},
    removeLead: {"method":"DELETE","path":"/api/v1/camps/{id}/leads/{personId}","inputs":[]},
    removePicture: {"method":"DELETE","path":"/api/v1/camps/{id}/pictures/{childId}","inputs":[]},
    rename: {"method":"PUT","path":"/api/v1/camps/{id}/name","inputs":["body"]},
    reopenSeason: {"method":"POST","path":"/api/v1/camp-seasons/{id}/reopen","inputs":[]},
    resubmitSeason: {"method":"POST","path":"/api/v1/camp-seasons/{id}/resubmit","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/camps/{id}","inputs":["body"]},
    updateSeason: {"method":"PATCH","path":"/api/v1/camp-seasons/{id}","inputs":["body"]},
    updateSettings: {"method":"PATCH","path":"/api/v1/camp-settings","inputs":["body"]},
    withdrawSeason: {"method":"POST","path":"/api/v1/camp-seasons/{id}/withdraw","inputs":[]},
  },
  cards: {
    connect: {"method":"PUT","path":"/api/v1/card-vendor","inputs":["body"]},
    disconnect: {"method":"DELETE","path":"/api/v1/card-vendor","inputs":[]},
    paymentsOf: {"method":"GET","path":"/api/v1/bills/{id}/card-payments","inputs":[]},
    poll: {"method":"POST","path":"/api/v1/card-vendor/poll","inputs":[]},
    receive: {"method":"POST","path":"/api/v1/card-vendor/webhook","inputs":[]},
    refund: {"method":"POST","path":"/api/v1/card-payments/{id}/refund","inputs":["body"]},
    start: {"method":"POST","path":"/api/v1/bills/{id}/card","inputs":["query"]},
    vendor: {"method":"GET","path":"/api/v1/card-vendor","inputs":[]},
  },
  catalog: {
    create: {"method":"POST","path":"/api/v1/products","inputs":["body"]},
    createLabel: {"method":"POST","path":"/api/v1/product-labels","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/products/{id}","inputs":[]},
    deleteLabel: {"method":"DELETE","path":"/api/v1/product-labels/{id}","inputs":[]},
    facets: {"method":"GET","path":"/api/v1/product-facets","inputs":[]},
    get: {"method":"GET","path":"/api/v1/products/{id}","inputs":["query"]},
    history: {"method":"GET","path":"/api/v1/products/{id}/history","inputs":["query"],"pageSize":500},
    labels: {"method":"GET","path":"/api/v1/product-labels","inputs":[]},
    list: {"method":"GET","path":"/api/v1/products","inputs":["query"],"pageSize":500},
    removePicture: {"method":"DELETE","path":"/api/v1/products/{id}/picture","inputs":[]},
    renameLabel: {"method":"PATCH","path":"/api/v1/product-labels/{id}","inputs":["body"]},
    restore: {"method":"POST","path":"/api/v1/products/{id}/restore","inputs":[]},
    setPicture: {"method":"PUT","path":"/api/v1/products/{id}/picture","inputs":["body"]},
    update: {"method":"PATCH","path":"/api/v1/products/{id}","inputs":["body"]},
  },
  claims: {
    addLine: {"method":"POST","path":"/api/v1/claims/{id}/lines","inputs":["body"]},
    approve: {"method":"POST","path":"/api/v1/claims/{id}/approve","inputs":["body"]},
    categories: {"method":"GET","path":"/api/v1/claim-categories","inputs":[]},
    create: {"method":"POST","path":"/api/v1/claims","inputs":["body"]},
    endorse: {"method":"POST","path":"/api/v1/claims/{id}/endorse","inputs":["body"]},
    get: {"method":"GET","path":"/api/v1/claims/{id}","inputs":[]},
    getReceipt: {"method":"GET","path":"/api/v1/claims/{id}/lines/{childId}/receipt","inputs":[]},
    history: {"method":"GET","path":"/api/v1/claims/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/claims","inputs":["query"],"pageSize":500},
    pay: {"method":"POST","path":"/api/v1/claims/{id}/pay","inputs":["body"]},
    reject: {"method":"POST","path":"/api/v1/claims/{id}/reject","inputs":["body"]},
    removeLine: {"method":"DELETE","path":"/api/v1/claims/{id}/lines/{childId}","inputs":[]},
    submit: {"method":"POST","path":"/api/v1/claims/{id}/submit","inputs":["body"]},
    unpay: {"method":"POST","path":"/api/v1/claims/{id}/unpay","inputs":["body"]},
    update: {"method":"PATCH","path":"/api/v1/claims/{id}","inputs":["body"]},
    withdraw: {"method":"POST","path":"/api/v1/claims/{id}/withdraw","inputs":[]},
  },
  clients: {
    create: {"method":"POST","path":"/api/v1/clients","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/clients/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/clients/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/clients/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/clients","inputs":["query"],"pageSize":500},
    purge: {"method":"POST","path":"/api/v1/clients/{id}/purge","inputs":[]},
    restore: {"method":"POST","path":"/api/v1/clients/{id}/restore","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/clients/{id}","inputs":["body"]},
  },
  consent: {
    create: {"method":"POST","path":"/api/v1/documents","inputs":["body"]},
    editions: {"method":"GET","path":"/api/v1/documents/{id}/editions","inputs":[]},
    get: {"method":"GET","path":"/api/v1/documents/{id}","inputs":[]},
    list: {"method":"GET","path":"/api/v1/documents","inputs":["query"],"pageSize":500},
    obligations: {"method":"GET","path":"/api/v1/me/documents","inputs":[]},
    publish: {"method":"POST","path":"/api/v1/documents/{id}/editions","inputs":["body"]},
    records: {"method":"GET","path":"/api/v1/documents/{id}/consents","inputs":["query"],"pageSize":500},
    retire: {"method":"DELETE","path":"/api/v1/documents/{id}","inputs":[]},
    sign: {"method":"POST","path":"/api/v1/documents/{id}/consents","inputs":["body"]},
  },
  dues: {
    cancel: {"method":"POST","path":"/api/v1/dues/{id}/cancel","inputs":[]},
    create: {"method":"POST","path":"/api/v1/dues","inputs":["body"]},
    createPlan: {"method":"POST","path":"/api/v1/dues-plans","inputs":["body"]},
    deletePlan: {"method":"DELETE","path":"/api/v1/dues-plans/{id}","inputs":[]},
    enrolEveryone: {"method":"POST","path":"/api/v1/dues-enrolments","inputs":["body"]},
    get: {"method":"GET","path":"/api/v1/dues/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/dues/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/dues","inputs":["query"],"pageSize":500},
    listOwn: {"method":"GET","path":"/api/v1/my-dues","inputs":[]},
    periods: {"method":"GET","path":"/api/v1/dues/{id}/periods","inputs":[]},
    plans: {"method":"GET","path":"/api/v1/dues-plans","inputs":[]},
    preview: {"method":"GET","path":"/api/v1/dues-run","inputs":[]},
    resume: {"method":"POST","path":"/api/v1/dues/{id}/resume","inputs":[]},
    run: {"method":"POST","path":"/api/v1/dues-run","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/dues/{id}","inputs":["body"]},
    updatePlan: {"method":"PATCH","path":"/api/v1/dues-plans/{id}","inputs":["body"]},
    waive: {"method":"POST","path":"/api/v1/dues/{id}/waive","inputs":["body"]},
  },
  duplicates: {
    dismiss: {"method":"POST","path":"/api/v1/duplicates/dismissals","inputs":["body"]},
    merge: {"method":"POST","path":"/api/v1/merges","inputs":["body"]},
    preview: {"method":"POST","path":"/api/v1/merges/preview","inputs":["body","query"]},
    suggest: {"method":"GET","path":"/api/v1/duplicates","inputs":["query"],"pageSize":500},
  },
  factors: {
    addAuthenticator: {"method":"PUT","path":"/api/v1/me/authenticator","inputs":["body"]},
    beginAuthenticator: {"method":"POST","path":"/api/v1/me/authenticator-secrets","inputs":[]},
    completeSignIn: {"method":"POST","path":"/api/v1/sign-ins/code","inputs":["body"]},
    remove: {"method":"DELETE","path":"/api/v1/factors/{id}","inputs":[]},
    renewRecoveryCodes: {"method":"POST","path":"/api/v1/me/recovery-codes","inputs":[]},
    requiredRoles: {"method":"GET","path":"/api/v1/factor-requirement","inputs":[]},
    requireFor: {"method":"PUT","path":"/api/v1/factor-requirement","inputs":["body"]},
    reset: {"method":"DELETE","path":"/api/v1/people/{id}/factors","inputs":[]},
    statusOf: {"method":"GET","path":"/api/v1/me/factors","inputs":[]},
  },
  features: {
    list: {"method":"GET","path":"/api/v1/features","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/features/{id}","inputs":["body"]},
  },
  feedback: {
    assign: {"method":"PUT","path":"/api/v1/feedback/{id}/assignment","inputs":["body"]},
    changeState: {"method":"PUT","path":"/api/v1/feedback/{id}/state","inputs":["body"]},
    get: {"method":"GET","path":"/api/v1/feedback/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/feedback/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/feedback","inputs":["query"],"pageSize":500},
    reply: {"method":"POST","path":"/api/v1/feedback/{id}/replies","inputs":["body"]},
    report: {"method":"POST","path":"/api/v1/feedback","inputs":["body"]},
    thread: {"method":"GET","path":"/api/v1/feedback/{id}/replies","inputs":["query"],"pageSize":500},
  },
  governance: {
    apply: {"method":"POST","path":"/api/v1/applications","inputs":["body"]},
    decide: {"method":"POST","path":"/api/v1/applications/{id}/decide","inputs":["body"]},
    get: {"method":"GET","path":"/api/v1/applications/{id}","inputs":[]},
    list: {"method":"GET","path":"/api/v1/applications","inputs":["query"],"pageSize":500},
    myTerm: {"method":"GET","path":"/api/v1/me/term","inputs":[]},
    vote: {"method":"PUT","path":"/api/v1/applications/{id}/vote","inputs":["body"]},
    votes: {"method":"GET","path":"/api/v1/applications/{id}/votes","inputs":[]},
    withdraw: {"method":"POST","path":"/api/v1/applications/{id}/withdraw","inputs":[]},
  },
  identity: {
    changePassword: {"method":"PUT","path":"/api/v1/me/password","inputs":["body"]},
    createCaptcha: {"method":"POST","path":"/api/v1/captchas","inputs":[]},
    createToken: {"method":"POST","path":"/api/v1/tokens","inputs":["body"]},
    invite: {"method":"POST","path":"/api/v1/people/{id}/invitations","inputs":[]},
    issuePasswordLink: {"method":"POST","path":"/api/v1/people/{id}/password-links","inputs":[]},
    listCredentials: {"method":"GET","path":"/api/v1/credentials","inputs":["query"],"pageSize":500},
    redeemAddressLink: {"method":"POST","path":"/api/v1/me/addresses/confirm","inputs":["body"]},
    redeemPasswordLink: {"method":"POST","path":"/api/v1/passwords","inputs":["body"]},
    redeemSignInLink: {"method":"POST","path":"/api/v1/sign-in-links/confirm","inputs":["body"]},
    redeemSignUpLink: {"method":"POST","path":"/api/v1/sign-ups/confirm","inputs":["body"]},
    requestAddress: {"method":"POST","path":"/api/v1/me/addresses","inputs":["body"]},
    requestLink: {"method":"POST","path":"/api/v1/sign-in-links","inputs":["body"]},
    revoke: {"method":"DELETE","path":"/api/v1/credentials/{id}","inputs":[]},
    signIn: {"method":"POST","path":"/api/v1/sign-ins","inputs":["body"]},
    signUp: {"method":"POST","path":"/api/v1/sign-ups","inputs":["body"]},
  },
  mail: {
    clearBounce: {"method":"DELETE","path":"/api/v1/mail/bounces/{id}","inputs":[]},
    discard: {"method":"POST","path":"/api/v1/messages/{id}/discard","inputs":[]},
    getServer: {"method":"GET","path":"/api/v1/mail/server","inputs":[]},
    list: {"method":"GET","path":"/api/v1/messages","inputs":["query"],"pageSize":500},
    listBounces: {"method":"GET","path":"/api/v1/mail/bounces","inputs":["query"],"pageSize":500},
    listOwnBounces: {"method":"GET","path":"/api/v1/me/bounces","inputs":[]},
    removeServer: {"method":"DELETE","path":"/api/v1/mail/server","inputs":[]},
    retry: {"method":"POST","path":"/api/v1/messages/{id}/retry","inputs":[]},
    sendTest: {"method":"POST","path":"/api/v1/mail/server/test","inputs":[]},
    setPaused: {"method":"PATCH","path":"/api/v1/mail","inputs":["body"]},
    setServer: {"method":"PUT","path":"/api/v1/mail/server","inputs":["body"]},
    status: {"method":"GET","path":"/api/v1/mail","inputs":[]},
    takeReport: {"method":"POST","path":"/api/v1/mail/reports","inputs":["body"]},
  },
  messages: {
    create: {"method":"POST","path":"/api/v1/mailings","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/mailings/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/mailings/{id}","inputs":[]},
    list: {"method":"GET","path":"/api/v1/mailings","inputs":["query"],"pageSize":500},
    progress: {"method":"GET","path":"/api/v1/mailings/{id}/progress","inputs":[]},
    read: {"method":"GET","path":"/api/v1/mailings/{id}/read","inputs":["query"]},
    recipients: {"method":"GET","path":"/api/v1/mailings/{id}/recipients","inputs":["query"],"pageSize":500},
    send: {"method":"POST","path":"/api/v1/mailings/{id}/send","inputs":["body"]},
    sendTest: {"method":"POST","path":"/api/v1/mailings/{id}/test","inputs":[]},
    stop: {"method":"POST","path":"/api/v1/mailings/{id}/stop","inputs":[]},
    unschedule: {"method":"POST","path":"/api/v1/mailings/{id}/unschedule","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/mailings/{id}","inputs":["body"]},
  },
  news: {
    create: {"method":"POST","path":"/api/v1/news","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/news/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/news/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/news/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/news","inputs":["query"],"pageSize":500},
    update: {"method":"PATCH","path":"/api/v1/news/{id}","inputs":["body"]},
  },
  notifications: {
    dismiss: {"method":"DELETE","path":"/api/v1/notifications/{id}","inputs":[]},
    getMailChoice: {"method":"GET","path":"/api/v1/me/mail-choice","inputs":[]},
    getSubscriptions: {"method":"GET","path":"/api/v1/me/subscriptions","inputs":[]},
    list: {"method":"GET","path":"/api/v1/notifications","inputs":["query"],"pageSize":500},
    markAllRead: {"method":"POST","path":"/api/v1/notifications/read","inputs":[]},
    markRead: {"method":"POST","path":"/api/v1/notifications/{id}/read","inputs":[]},
    setMailChoice: {"method":"PUT","path":"/api/v1/me/mail-choice","inputs":["body"]},
    setSubscriptions: {"method":"PUT","path":"/api/v1/me/subscriptions","inputs":["body"]},
  },
  onboarding: {
    admit: {"method":"POST","path":"/api/v1/newcomers/{id}/admit","inputs":[]},
    checklistOf: {"method":"GET","path":"/api/v1/people/{id}/checklist","inputs":[]},
    decline: {"method":"POST","path":"/api/v1/newcomers/{id}/decline","inputs":["body"]},
    mine: {"method":"GET","path":"/api/v1/me/checklist","inputs":[]},
    queue: {"method":"GET","path":"/api/v1/newcomers","inputs":["query"],"pageSize":500},
    requestReview: {"method":"POST","path":"/api/v1/me/review","inputs":[]},
  },
  operations: {
    backUp: {"method":"POST","path":"/api/v1/backups","inputs":[]},
    status: {"method":"GET","path":"/api/v1/status","inputs":[]},
  },
  orders: {
    addToBasket: {"method":"POST","path":"/api/v1/basket/items","inputs":["body","query"]},
    cancel: {"method":"POST","path":"/api/v1/orders/{id}/cancel","inputs":[]},
    checkOut: {"method":"POST","path":"/api/v1/orders","inputs":["body"]},
    checkOutForClient: {"method":"POST","path":"/api/v1/client-orders","inputs":["body"]},
    fulfil: {"method":"POST","path":"/api/v1/orders/{id}/fulfil","inputs":[]},
    get: {"method":"GET","path":"/api/v1/orders/{id}","inputs":[]},
    getBasket: {"method":"GET","path":"/api/v1/basket","inputs":["query"]},
    history: {"method":"GET","path":"/api/v1/orders/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/orders","inputs":["query"],"pageSize":500},
    listOwn: {"method":"GET","path":"/api/v1/my-orders","inputs":["query"],"pageSize":500},
    recordPayment: {"method":"POST","path":"/api/v1/orders/{id}/payment","inputs":["body"]},
    sales: {"method":"GET","path":"/api/v1/sales","inputs":["query"]},
    setQuantity: {"method":"PUT","path":"/api/v1/basket/items/{id}","inputs":["body","query"]},
  },
  organisation: {
    get: {"method":"GET","path":"/api/v1/organisation","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/organisation","inputs":["body"]},
  },
  payments: {
    account: {"method":"GET","path":"/api/v1/bank-account","inputs":[]},
    assignTransfer: {"method":"POST","path":"/api/v1/transfers/{id}/assign","inputs":["body"]},
    entriesOf: {"method":"GET","path":"/api/v1/bills/{id}/entries","inputs":[]},
    get: {"method":"GET","path":"/api/v1/bills/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/bills/{id}/history","inputs":["query"],"pageSize":500},
    ignoreTransfer: {"method":"POST","path":"/api/v1/transfers/{id}/ignore","inputs":[]},
    importStatement: {"method":"POST","path":"/api/v1/statements","inputs":["body"]},
    invoice: {"method":"GET","path":"/api/v1/bills/{id}/invoice","inputs":["query"]},
    ledger: {"method":"GET","path":"/api/v1/ledger","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/bills","inputs":["query"],"pageSize":500},
    listOwn: {"method":"GET","path":"/api/v1/my-bills","inputs":["query"],"pageSize":500},
    listTransfers: {"method":"GET","path":"/api/v1/transfers","inputs":["query"],"pageSize":500},
    receipt: {"method":"GET","path":"/api/v1/bills/{id}/receipt","inputs":["query"]},
    recordPayment: {"method":"POST","path":"/api/v1/bills/{id}/payments","inputs":["body"]},
    recordRefund: {"method":"POST","path":"/api/v1/bills/{id}/refunds","inputs":["body"]},
    remind: {"method":"POST","path":"/api/v1/bill-reminders","inputs":[]},
    reverse: {"method":"POST","path":"/api/v1/ledger/{id}/reverse","inputs":["body"]},
    updateAccount: {"method":"PATCH","path":"/api/v1/bank-account","inputs":["body"]},
  },
  people: {
    arrangeAddresses: {"method":"PUT","path":"/api/v1/me/addresses","inputs":["body"]},
    create: {"method":"POST","path":"/api/v1/people","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/people/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/people/{id}","inputs":[]},
    getPicture: {"method":"GET","path":"/api/v1/people/{id}/picture","inputs":[]},
    history: {"method":"GET","path":"/api/v1/people/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/people","inputs":["query"],"pageSize":500},
    me: {"method":"GET","path":"/api/v1/me","inputs":[]},
    reinstate: {"method":"POST","path":"/api/v1/people/{id}/reinstate","inputs":[]},
    removePicture: {"method":"DELETE","path":"/api/v1/people/{id}/picture","inputs":[]},
    restore: {"method":"POST","path":"/api/v1/people/{id}/restore","inputs":[]},
    setAudiences: {"method":"PUT","path":"/api/v1/me/audiences","inputs":["body"]},
    setHousehold: {"method":"PUT","path":"/api/v1/people/{id}/household","inputs":["body"]},
    setPicture: {"method":"PUT","path":"/api/v1/people/{id}/picture","inputs":["body"]},
    staffViews: {"method":"GET","path":"/api/v1/me/staff-views","inputs":["query"],"pageSize":500},
    suspend: {"method":"POST","path":"/api/v1/people/{id}/suspend","inputs":["body"]},
    update: {"method":"PATCH","path":"/api/v1/people/{id}","inputs":["body"]},
  },
  places: {
    choices: {"method":"GET","path":"/api/v1/place-choices","inputs":["query"]},
    create: {"method":"POST","path":"/api/v1/places","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/places/{code}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/places/{code}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/places/{code}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/places","inputs":["query"],"pageSize":500},
    restore: {"method":"POST","path":"/api/v1/places/{code}/restore","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/places/{code}","inputs":["body"]},
  },
  plots: {
    addZone: {"method":"POST","path":"/api/v1/camp-maps/{id}/shapes","inputs":["body"]},
    createMap: {"method":"POST","path":"/api/v1/camp-maps","inputs":["body"]},
    deleteZone: {"method":"DELETE","path":"/api/v1/map-shapes/{id}","inputs":[]},
    draw: {"method":"PUT","path":"/api/v1/map-shapes/{id}/outline","inputs":["body"]},
    exportGeoJson: {"method":"GET","path":"/api/v1/camp-maps/{id}/geojson","inputs":[]},
    getMap: {"method":"GET","path":"/api/v1/camp-maps/{id}","inputs":[]},
    getPlan: {"method":"GET","path":"/api/v1/camp-maps/{id}/plan","inputs":[]},
    getShape: {"method":"GET","path":"/api/v1/map-shapes/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/camp-maps/{id}/history","inputs":["query"],"pageSize":500},
    importGeoJson: {"method":"POST","path":"/api/v1/camp-maps/{id}/geojson","inputs":["body"]},
    listRevisions: {"method":"GET","path":"/api/v1/map-shapes/{id}/revisions","inputs":["query"],"pageSize":500},
    listShapes: {"method":"GET","path":"/api/v1/camp-maps/{id}/shapes","inputs":["query"],"pageSize":500},
    maps: {"method":"GET","path":"/api/v1/camp-maps","inputs":[]},
    removePlan: {"method":"DELETE","path":"/api/v1/camp-maps/{id}/plan","inputs":[]},
    removeTiles: {"method":"DELETE","path":"/api/v1/camp-maps/{id}/tiles","inputs":[]},
    renameZone: {"method":"PATCH","path":"/api/v1/map-shapes/{id}","inputs":["body"]},
    restore: {"method":"POST","path":"/api/v1/map-shapes/{id}/revisions/{childId}/restore","inputs":["body"]},
    setPlacement: {"method":"PUT","path":"/api/v1/camp-maps/{id}/placement","inputs":["body"]},
    setPlan: {"method":"PUT","path":"/api/v1/camp-maps/{id}/plan","inputs":["body"]},
    setTiles: {"method":"PUT","path":"/api/v1/camp-maps/{id}/tiles","inputs":["body"]},
    status: {"method":"GET","path":"/api/v1/camp-maps/{id}/status","inputs":[]},
    testTiles: {"method":"POST","path":"/api/v1/camp-maps/{id}/tiles/test","inputs":[]},
    updateMap: {"method":"PATCH","path":"/api/v1/camp-maps/{id}","inputs":["body"]},
  },
  posts: {
    appoint: {"method":"POST","path":"/api/v1/posts/{id}/holders","inputs":["body"]},
    create: {"method":"POST","path":"/api/v1/teams/{id}/posts","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/posts/{id}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/posts/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/posts/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/posts","inputs":["query"],"pageSize":500},
    release: {"method":"DELETE","path":"/api/v1/posts/{id}/holders/{personId}","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/posts/{id}","inputs":["body"]},
  },
  privacy: {
    cancelErasure: {"method":"DELETE","path":"/api/v1/people/{id}/erasure","inputs":[]},
    export: {"method":"GET","path":"/api/v1/people/{id}/data","inputs":[]},
    requestErasure: {"method":"POST","path":"/api/v1/people/{id}/erasure","inputs":[]},
  },
  register: {
    addNote: {"method":"POST","path":"/api/v1/people/{id}/notes","inputs":["body"]},
    createField: {"method":"POST","path":"/api/v1/fields","inputs":["body"]},
    deleteNote: {"method":"DELETE","path":"/api/v1/people/{id}/notes/{childId}","inputs":[]},
    get: {"method":"GET","path":"/api/v1/people/{id}/entry","inputs":[]},
    listFields: {"method":"GET","path":"/api/v1/fields","inputs":[]},
    listNotes: {"method":"GET","path":"/api/v1/people/{id}/notes","inputs":[]},
    restoreField: {"method":"POST","path":"/api/v1/fields/{id}/restore","inputs":[]},
    retireField: {"method":"DELETE","path":"/api/v1/fields/{id}","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/people/{id}/entry","inputs":["body"]},
    updateField: {"method":"PATCH","path":"/api/v1/fields/{id}","inputs":["body"]},
  },
  roles: {
    approveProposal: {"method":"POST","path":"/api/v1/role-proposals/{id}/approve","inputs":[]},
    declineProposal: {"method":"DELETE","path":"/api/v1/role-proposals/{id}","inputs":[]},
    end: {"method":"POST","path":"/api/v1/role-assignments/{id}/end","inputs":["body"]},
    grant: {"method":"POST","path":"/api/v1/role-assignments","inputs":["body"]},
    heldBy: {"method":"GET","path":"/api/v1/people/{id}/roles","inputs":[]},
    list: {"method":"GET","path":"/api/v1/role-assignments","inputs":["query"],"pageSize":500},
    listProposals: {"method":"GET","path":"/api/v1/role-proposals","inputs":["query"],"pageSize":500},
    propose: {"method":"POST","path":"/api/v1/role-proposals","inputs":["body"]},
  },
  segments: {
    conditions: {"method":"GET","path":"/api/v1/conditions","inputs":["query"]},
    create: {"method":"POST","path":"/api/v1/segments","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/segments/{id}","inputs":[]},
    list: {"method":"GET","path":"/api/v1/segments","inputs":[]},
  },
  setup: {
    complete: {"method":"POST","path":"/api/v1/setup","inputs":["body"]},
    removeSampleData: {"method":"POST","path":"/api/v1/sample-data/remove","inputs":[]},
  },
  shifts: {
    acceptOffer: {"method":"POST","path":"/api/v1/shift-offers/{id}/accept","inputs":[]},
    addHours: {"method":"POST","path":"/api/v1/hours-entries","inputs":["body"]},
    approveHours: {"method":"POST","path":"/api/v1/hours-entries/{id}/approve","inputs":[]},
    approveOffer: {"method":"POST","path":"/api/v1/shift-offers/{id}/approve","inputs":[]},
    assign: {"method":"POST","path":"/api/v1/shifts/{id}/assign","inputs":["body"]},
    cancel: {"method":"POST","path":"/api/v1/shifts/{id}/cancel","inputs":["body"]},
    cancelSignUp: {"method":"POST","path":"/api/v1/shift-sign-ups/{id}/cancel","inputs":["body"]},
    confirmSignUp: {"method":"POST","path":"/api/v1/shift-sign-ups/{id}/confirm","inputs":[]},
    copyEvent: {"method":"POST","path":"/api/v1/events/{id}/copy","inputs":["body"]},
    coverage: {"method":"GET","path":"/api/v1/events/{id}/coverage","inputs":[]},
    create: {"method":"POST","path":"/api/v1/rotas/{id}/shifts","inputs":["body"]},
    createEvent: {"method":"POST","path":"/api/v1/events","inputs":["body"]},
    createRota: {"method":"POST","path":"/api/v1/events/{id}/rotas","inputs":["body"]},
    createSeries: {"method":"POST","path":"/api/v1/rotas/{id}/series","inputs":["body"]},
    declineOffer: {"method":"POST","path":"/api/v1/shift-offers/{id}/decline","inputs":[]},
    deleteEvent: {"method":"DELETE","path":"/api/v1/events/{id}","inputs":[]},
    deleteHours: {"method":"DELETE","path":"/api/v1/hours-entries/{id}","inputs":[]},
    deleteRota: {"method":"DELETE","path":"/api/v1/rotas/{id}","inputs":[]},
    eventHistory: {"method":"GET","path":"/api/v1/events/{id}/history","inputs":["query"],"pageSize":500},
    get: {"method":"GET","path":"/api/v1/shifts/{id}","inputs":[]},
    getAvailability: {"method":"GET","path":"/api/v1/events/{id}/availability","inputs":[]},
    getEvent: {"method":"GET","path":"/api/v1/events/{id}","inputs":[]},
    getFeed: {"method":"GET","path":"/api/v1/shift-feed","inputs":[]},
    getOffer: {"method":"GET","path":"/api/v1/shift-offers/{id}","inputs":[]},
    getRota: {"method":"GET","path":"/api/v1/rotas/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/shifts/{id}/history","inputs":["query"],"pageSize":500},
    issueFeed: {"method":"POST","path":"/api/v1/shift-feed","inputs":[]},
    list: {"method":"GET","path":"/api/v1/events/{id}/shifts","inputs":["query"],"pageSize":500},
    listCandidates: {"method":"GET","path":"/api/v1/shifts/{id}/candidates","inputs":["query"],"pageSize":500},
    listEarlyEntries: {"method":"GET","path":"/api/v1/events/{id}/early-entries","inputs":["query"],"pageSize":500},
    listEvents: {"method":"GET","path":"/api/v1/events","inputs":["query"],"pageSize":500},
    listHours: {"method":"GET","path":"/api/v1/hours","inputs":["query"],"pageSize":500},
    listHoursEntries: {"method":"GET","path":"/api/v1/hours-entries","inputs":["query"],"pageSize":500},
    listOffers: {"method":"GET","path":"/api/v1/shift-offers","inputs":["query"],"pageSize":500},
    listOffersToApprove: {"method":"GET","path":"/api/v1/shifts/{id}/offers","inputs":["query"],"pageSize":500},
    listOpen: {"method":"GET","path":"/api/v1/events/{id}/open-shifts","inputs":["query"],"pageSize":500},
    listOwnSignUps: {"method":"GET","path":"/api/v1/shift-sign-ups","inputs":["query"],"pageSize":500},
    listRotas: {"method":"GET","path":"/api/v1/events/{id}/rotas","inputs":["query"],"pageSize":500},
    listSignUps: {"method":"GET","path":"/api/v1/shifts/{id}/sign-ups","inputs":["query"],"pageSize":500},
    makeOffer: {"method":"POST","path":"/api/v1/shift-sign-ups/{id}/offers","inputs":["body"]},
    markNoShow: {"method":"POST","path":"/api/v1/shift-sign-ups/{id}/no-show","inputs":[]},
    moveSignUp: {"method":"POST","path":"/api/v1/shift-sign-ups/{id}/move","inputs":["body"]},
    overview: {"method":"GET","path":"/api/v1/events/{id}/overview","inputs":["query"]},
    recordAttendance: {"method":"PUT","path":"/api/v1/shift-sign-ups/{id}/attendance","inputs":["body"]},
    refuseOffer: {"method":"POST","path":"/api/v1/shift-offers/{id}/refuse","inputs":[]},
    refuseSignUp: {"method":"POST","path":"/api/v1/shift-sign-ups/{id}/refuse","inputs":["body"]},
    rejectHours: {"method":"POST","path":"/api/v1/hours-entries/{id}/reject","inputs":[]},
    reportHours: {"method":"POST","path":"/api/v1/hours-reports","inputs":["body"]},
    revokeFeed: {"method":"DELETE","path":"/api/v1/shift-feed","inputs":[]},
    rotaHistory: {"method":"GET","path":"/api/v1/rotas/{id}/history","inputs":["query"],"pageSize":500},
    setAvailability: {"method":"PUT","path":"/api/v1/events/{id}/availability","inputs":["body"]},
    signUp: {"method":"POST","path":"/api/v1/shifts/{id}/sign-ups","inputs":[]},
    signUpForAll: {"method":"POST","path":"/api/v1/shift-sign-ups","inputs":["body"]},
    update: {"method":"PATCH","path":"/api/v1/shifts/{id}","inputs":["body"]},
    updateEvent: {"method":"PATCH","path":"/api/v1/events/{id}","inputs":["body"]},
    updateRota: {"method":"PATCH","path":"/api/v1/rotas/{id}","inputs":["body"]},
    withdrawOffer: {"method":"POST","path":"/api/v1/shift-offers/{id}/withdraw","inputs":[]},
    withdrawSignUp: {"method":"POST","path":"/api/v1/shift-sign-ups/{id}/withdraw","inputs":[]},
  },
  spreadsheets: {
    export: {"method":"GET","path":"/api/v1/spreadsheets/{kind}","inputs":["query"]},
    import: {"method":"POST","path":"/api/v1/spreadsheets/{kind}/imports","inputs":["body"]},
    preview: {"method":"POST","path":"/api/v1/spreadsheets/{kind}/preview","inputs":["body","query"]},
    progress: {"method":"GET","path":"/api/v1/imports/{id}","inputs":[]},
    refusals: {"method":"POST","path":"/api/v1/spreadsheets/{kind}/refusals","inputs":["body","query"]},
  },
  sso: {
    getProvider: {"method":"GET","path":"/api/v1/single-sign-on","inputs":[]},
    removeProvider: {"method":"DELETE","path":"/api/v1/single-sign-on","inputs":[]},
    setProvider: {"method":"PUT","path":"/api/v1/single-sign-on","inputs":["body"]},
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
  teampages: {
    get: {"method":"GET","path":"/api/v1/teams/{id}/page","inputs":[]},
    getPublic: {"method":"GET","path":"/api/v1/public/teams/{id}","inputs":[]},
    listPublic: {"method":"GET","path":"/api/v1/public/teams","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/teams/{id}/page","inputs":["body"]},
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
  tickets: {
    codeBatchesOf: {"method":"GET","path":"/api/v1/campaigns/{id}/vendor-codes","inputs":[]},
    connectPretix: {"method":"PUT","path":"/api/v1/ticket-events/{id}/vendor/pretix","inputs":["body"]},
    connectTicketTailor: {"method":"PUT","path":"/api/v1/ticket-events/{id}/vendor/ticket-tailor","inputs":["body"]},
    createEvent: {"method":"POST","path":"/api/v1/ticket-events","inputs":["body"]},
    declare: {"method":"PUT","path":"/api/v1/ticket-events/{id}/declaration","inputs":["body"]},
    deleteEvent: {"method":"DELETE","path":"/api/v1/ticket-events/{id}","inputs":[]},
    disconnect: {"method":"DELETE","path":"/api/v1/ticket-events/{id}/vendor","inputs":[]},
    events: {"method":"GET","path":"/api/v1/ticket-events","inputs":[]},
    get: {"method":"GET","path":"/api/v1/tickets/{id}","inputs":[]},
    getEvent: {"method":"GET","path":"/api/v1/ticket-events/{id}","inputs":[]},
    history: {"method":"GET","path":"/api/v1/ticket-events/{id}/history","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/ticket-events/{id}/tickets","inputs":["query"],"pageSize":500},
    mine: {"method":"GET","path":"/api/v1/my-tickets","inputs":[]},
    orderCodes: {"method":"POST","path":"/api/v1/ticket-events/{id}/codes","inputs":["body"]},
    receivePretix: {"method":"POST","path":"/api/v1/ticket-events/{id}/webhooks/pretix","inputs":[]},
    receiveTicketTailor: {"method":"POST","path":"/api/v1/ticket-events/{id}/webhooks/ticket-tailor","inputs":[]},
    resetHolder: {"method":"DELETE","path":"/api/v1/tickets/{id}/holder","inputs":[]},
    resync: {"method":"POST","path":"/api/v1/ticket-events/{id}/resync","inputs":[]},
    sales: {"method":"GET","path":"/api/v1/ticket-events/{id}/sales","inputs":[]},
    setHolder: {"method":"PUT","path":"/api/v1/tickets/{id}/holder","inputs":["body"]},
    status: {"method":"GET","path":"/api/v1/ticket-events/{id}/status","inputs":[]},
    sync: {"method":"POST","path":"/api/v1/ticket-events/{id}/sync","inputs":[]},
    test: {"method":"POST","path":"/api/v1/ticket-events/{id}/vendor/test","inputs":[]},
    updateEvent: {"method":"PATCH","path":"/api/v1/ticket-events/{id}","inputs":["body"]},
    webhookUrl: {"method":"GET","path":"/api/v1/ticket-events/{id}/vendor/webhook","inputs":[]},
  },
  volunteers: {
    addExperience: {"method":"POST","path":"/api/v1/people/{id}/experiences","inputs":["body"]},
    award: {"method":"POST","path":"/api/v1/people/{id}/holdings/award","inputs":["body"]},
    confirmHolding: {"method":"POST","path":"/api/v1/holdings/{id}/confirm","inputs":["body"]},
    createQualification: {"method":"POST","path":"/api/v1/qualifications","inputs":["body"]},
    declare: {"method":"POST","path":"/api/v1/people/{id}/holdings","inputs":["body"]},
    deleteQualification: {"method":"DELETE","path":"/api/v1/qualifications/{id}","inputs":[]},
    getProfile: {"method":"GET","path":"/api/v1/people/{id}/volunteer-profile","inputs":[]},
    history: {"method":"GET","path":"/api/v1/qualifications/{id}/history","inputs":["query"],"pageSize":500},
    listExperiences: {"method":"GET","path":"/api/v1/people/{id}/experiences","inputs":["query"],"pageSize":500},
    listHolders: {"method":"GET","path":"/api/v1/qualifications/{id}/holdings","inputs":["query"],"pageSize":500},
    listHoldings: {"method":"GET","path":"/api/v1/people/{id}/holdings","inputs":["query"],"pageSize":500},
    listQualifications: {"method":"GET","path":"/api/v1/qualifications","inputs":["query"],"pageSize":500},
    removeExperience: {"method":"DELETE","path":"/api/v1/experiences/{id}","inputs":[]},
    removeHolding: {"method":"DELETE","path":"/api/v1/holdings/{id}","inputs":[]},
    updateProfile: {"method":"PATCH","path":"/api/v1/people/{id}/volunteer-profile","inputs":["body"]},
    updateQualification: {"method":"PATCH","path":"/api/v1/qualifications/{id}","inputs":["body"]},
  },
  webhooks: {
    create: {"method":"POST","path":"/api/v1/webhooks","inputs":["body"]},
    delete: {"method":"DELETE","path":"/api/v1/webhooks/{id}","inputs":[]},
    deliveries: {"method":"GET","path":"/api/v1/webhooks/{id}/deliveries","inputs":["query"],"pageSize":500},
    list: {"method":"GET","path":"/api/v1/webhooks","inputs":[]},
    renewSecret: {"method":"POST","path":"/api/v1/webhooks/{id}/secret","inputs":[]},
    resend: {"method":"POST","path":"/api/v1/webhooks/{id}/resend","inputs":[]},
    test: {"method":"POST","path":"/api/v1/webhooks/{id}/test","inputs":[]},
    update: {"method":"PATCH","path":"/api/v1/webhooks/{id}","inputs":["body"]},
  },
  workspace: {
    acceptSettings: {"method":"POST","path":"/api/v1/workspace/resources/{id}/accept-settings","inputs":[]},
    approveLink: {"method":"POST","path":"/api/v1/workspace/links/{id}/approve","inputs":[]},
    cancelAccount: {"method":"DELETE","path":"/api/v1/workspace/accounts/{id}","inputs":[]},
    connect: {"method":"PUT","path":"/api/v1/workspace/key","inputs":["body"]},
    disconnect: {"method":"DELETE","path":"/api/v1/workspace/key","inputs":[]},
    forget: {"method":"DELETE","path":"/api/v1/workspace/resources/{id}","inputs":[]},
    getAccount: {"method":"GET","path":"/api/v1/workspace/accounts/{id}","inputs":[]},
    getResource: {"method":"GET","path":"/api/v1/workspace/resources/{id}","inputs":[]},
    linkDrive: {"method":"POST","path":"/api/v1/teams/{id}/google-drive","inputs":["body"]},
    linkGroup: {"method":"POST","path":"/api/v1/teams/{id}/google-group","inputs":["body"]},
    linksOf: {"method":"GET","path":"/api/v1/teams/{id}/google-links","inputs":[]},
    listAccounts: {"method":"GET","path":"/api/v1/workspace/accounts","inputs":["query"],"pageSize":500},
    listResources: {"method":"GET","path":"/api/v1/workspace/resources","inputs":["query"],"pageSize":500},
    preview: {"method":"GET","path":"/api/v1/workspace/resources/{id}/preview","inputs":[]},
    provision: {"method":"POST","path":"/api/v1/workspace/accounts","inputs":["body"]},
    reconcile: {"method":"POST","path":"/api/v1/workspace/reconcile","inputs":[]},
    refreshAccounts: {"method":"POST","path":"/api/v1/workspace/accounts/refresh","inputs":[]},
    reinstateAccount: {"method":"POST","path":"/api/v1/workspace/accounts/{id}/reinstate","inputs":[]},
    requests: {"method":"GET","path":"/api/v1/workspace/requests","inputs":[]},
    requeue: {"method":"POST","path":"/api/v1/workspace/resources/{id}/requeue","inputs":[]},
    resetPassword: {"method":"POST","path":"/api/v1/workspace/accounts/{id}/reset","inputs":[]},
    restoreSettings: {"method":"POST","path":"/api/v1/workspace/resources/{id}/restore-settings","inputs":[]},
    retryAccount: {"method":"POST","path":"/api/v1/workspace/accounts/{id}/retry","inputs":[]},
    setModes: {"method":"PUT","path":"/api/v1/workspace/modes","inputs":["body"]},
    setOwner: {"method":"PUT","path":"/api/v1/workspace/accounts/{id}/member","inputs":["body"]},
    status: {"method":"GET","path":"/api/v1/workspace","inputs":[]},
    suspendAccount: {"method":"POST","path":"/api/v1/workspace/accounts/{id}/suspend","inputs":[]},
    sync: {"method":"POST","path":"/api/v1/workspace/resources/{id}/sync","inputs":["body"]},
    test: {"method":"POST","path":"/api/v1/workspace/test","inputs":[]},
    unlink: {"method":"DELETE","path":"/api/v1/workspace/links/{id}","inputs":[]},
  },
};
