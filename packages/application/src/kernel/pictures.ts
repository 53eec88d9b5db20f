/** Turns an upload into a picture that is safe to serve. Both are in base64. */
export interface Pictures {
  /**
   * Gives a WebP of at most `size` pixels a side, upright and without metadata such as where it was taken. `cover`
   * crops it square. Throws `InvalidInput` on `field` for anything but a whole JPEG, PNG, WebP or GIF of sane size.
   */
  resize(
    content: string,
    how: { readonly size: number; readonly fit: 'cover' | 'inside'; readonly field: string },
  ): Promise<string>;
}
