/** Where the addon lies in a Godot project. */
export const ADDON = 'addons/spellwright';

export const resPath = (file: string): string => `res://${ADDON}/${file}`;

/** In each pack's folder of records. Godot neither shows nor ships a file whose ending it does not know. */
export const PACK_COPY = 'pack.swpack';
