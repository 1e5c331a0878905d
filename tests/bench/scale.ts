import { scaleGrowth } from './scale-growth';
import { scaleStudio } from './scale-studio';

export async function scale() {
  await scaleStudio();
  await scaleGrowth();
}
