/** The part of an .xlsx that names the program which saved it last. */
export const PROPERTIES_PART = "docProps/app.xml";
export const APPLICATION = "Coupling Selector";
