<?xml version="1.0" encoding="UTF-8"?>
<PluginDescriptor>
  <JavaPlugin>
    <interfaceClass>org.bimserver.plugins.services.ServicePlugin</interfaceClass>
    <implementationClass>org.wallcheck.bimserver.WallcheckService</implementationClass>
    <description>Finds the load path of each new revision, checks its block walls, and attaches the results.</description>
    <name>Wallcheck</name>
  </JavaPlugin>
</PluginDescriptor>
