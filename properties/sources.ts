const cite = (authors: string) => (place: string) => `${authors}, ${place}`;

export const alpay = cite('Alpay, Jorgensen and Lewkowicz');
export const steffen = cite('Steffen, Heller, Gopinath and Burrus');
export const charina = cite('Charina, Conti, Cotronei and Putinar');
export const mansour = cite('Mansour');
