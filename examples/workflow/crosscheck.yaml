version: 1
agents:
  architect: { role: architect }
