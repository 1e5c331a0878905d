import { expose } from 'comlink';
import { SheetImporter } from './sheet-importer';

expose(new SheetImporter());
