const OIL = /^((mineral|lube|lubricating|hydraulic|motor|engine|gear|machine) )?(oils?|oily)( mist| splash)?$/;

/** Whether the `chemical` option names a plain lubricating oil, which is what a catalog means by "oil". */
export function isOil(chemical: string): boolean {
  return OIL.test(chemical);
}
