const remarked = (shape, remark) => ({ ...(typeof shape === 'string' ? { shape } : shape), ...remark });

/** It may refuse a tolerance, with an error that IFERROR does not hide. */
export const refusing = (shape) => remarked(shape, { refuses: true });

/** LibreOffice lacks it, or differs from Excel in it. `same` is a formula of the same numbers to ask LibreOffice instead. */
export const unlike = (shape, same) => remarked(shape, { same });

/** LibreOffice has only about six digits of it. */
export const roughly = (shape) => remarked(shape, { isRough: true });
