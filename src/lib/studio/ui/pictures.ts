/** Pictures travel inside packs, so large ones are scaled down. */
const PICTURE_LIMITS = { bytes: 64 * 1024, side: 512 };

function dataUrl(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** A picture file as a data URL. A small one is kept byte for byte. */
export async function readPicture(file: File): Promise<string> {
  const image = Object.assign(new Image(), { src: await dataUrl(file) });
  await image.decode().catch(() => {
    throw new Error(`${file.name} is not a picture that this browser can read.`);
  });
  if (file.size <= PICTURE_LIMITS.bytes && image.src.startsWith('data:image/')) return image.src;
  const scale = Math.min(1, PICTURE_LIMITS.side / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * scale)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL('image/webp', 0.9);
}
