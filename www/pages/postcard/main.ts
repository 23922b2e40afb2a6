import { defineElements } from '../../elements/define.js';
// The gallery is made of players, so it does not wait for them to ask for this.
import '../../elements/player/workings.js';
import '../shared/site.js';
import { PostcardService } from './service.js';

defineElements();
customElements.define('postcard-service', PostcardService);
