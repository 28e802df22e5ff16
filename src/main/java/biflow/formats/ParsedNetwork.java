package biflow.formats;

import biflow.network.Network;

/** What a reader found, before any option has changed the network. */
record ParsedNetwork(Network network, NetworkFormat format) {}
