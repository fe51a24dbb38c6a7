<bom xmlns="http://cyclonedx.org/schema/bom/1.6">
  <components>
    <component bom-ref="lib"><name>lib</name><version>1.0</version></component>
    <component bom-ref="util"><name>util</name><scope>optional</scope></component>
  </components>
  <dependencies><dependency ref="lib"><dependency ref="util"/></dependency></dependencies>
</bom>
