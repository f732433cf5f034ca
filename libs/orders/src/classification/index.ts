export { CLASSIFIED_PRODUCTS, findProduct, type ClassifiedProduct } from './products';
