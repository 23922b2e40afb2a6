import { captureStyles, cropperStyles, trimmerStyles } from './tool-styles.js';

// What a media step needs only once the person has begun.
export { Capture } from './capture.js';
export { Cropper } from './cropper.js';
export { Trimmer } from './trimmer.js';
export const styles = [captureStyles, cropperStyles, trimmerStyles];
