import { methods } from '../../core/methods/catalog';
import { methodsText } from '../text';
import { refuseFlags, type Command } from './common';

export const command: Command = (_, flags) => {
  refuseFlags('methods', flags);
  return { json: methods, text: () => methodsText(methods()) };
};
