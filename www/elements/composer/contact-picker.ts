import type { Contact } from '../../generated/core.js';

export const PERSON = 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M4.5 20a7.5 5.5 0 0 1 15 0';

interface Picked {
  name?: string[];
  tel?: string[];
  email?: string[];
  address?: {
    addressLine?: string[];
    city?: string;
    region?: string;
    postalCode?: string;
    country?: string;
  }[];
}

interface ContactsManager {
  getProperties(): Promise<string[]>;
  select(properties: string[], options: { multiple: boolean }): Promise<Picked[]>;
}

const manager = (): ContactsManager | undefined => (navigator as { contacts?: ContactsManager }).contacts;

/** The Contact Picker is for the top frame only. */
export const canPickContacts = (): boolean => manager() !== undefined && window === top;

/** Asks the phone's address book for the `wanted` properties and no others. Empty when the person cancels. */
export async function pickContacts(wanted: (keyof Picked)[], multiple: boolean): Promise<Contact[]> {
  const offered = (await manager()?.getProperties()) ?? [];
  const properties = wanted.filter((property) => offered.includes(property));
  const picked = (await manager()?.select(properties, { multiple })) ?? [];
  return picked.map(({ name, tel = [], email = [], address: [place] = [] }) => ({
    name: name?.[0] ?? '',
    phones: tel,
    emails: email,
    address: place && {
      street: place.addressLine?.[0] ?? '',
      extra: place.addressLine?.slice(1).join(', ') ?? '',
      city: place.city ?? '',
      region: place.region ?? '',
      postcode: place.postalCode ?? '',
      country: place.country ?? '',
    },
  }));
}
