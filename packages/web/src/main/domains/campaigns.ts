import { campaignsMerge, campaignsSamples, createCampaignsService } from '@guildhall/application/campaigns';
import { campaignsPorts } from '@guildhall/infrastructure/campaigns';
import { spreadsheetsPorts } from '@guildhall/infrastructure/spreadsheets';
import { campaignsModule } from '../../campaigns/index.ts';
import { defineDomain, type Setting } from '../domain.ts';
import { audit } from './audit.ts';
import { mail } from './mail.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const campaigns = defineDomain({
  name: 'campaigns',
  uses: [audit, mail, notifications, people, teams],
  feature: 'campaigns',
  suits: ['event'],
  ports: (setting: Setting) => campaignsPorts(setting, spreadsheetsPorts(setting).files.read),
  service: createCampaignsService,
  samples: campaignsSamples,
  merge: campaignsMerge,
  web: campaignsModule,
});
