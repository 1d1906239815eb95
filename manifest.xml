<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>2e402767-fb99-44ed-b4cf-1d16f3e5c919</Id>
  <Version>1.1.0.0</Version>
  <ProviderName>Coupling Selector</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Coupling Selector" />
  <Description DefaultValue="Size shaft couplings from a cell or a task pane, with every check and its catalog source." />
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png" />
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png" />
  <SupportUrl DefaultValue="https://localhost:3000/help.html" />
  <Hosts>
    <Host Name="Workbook" />
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1" />
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html" />
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <!-- The runtime, the functions' page, the function file and the pane must share one resid. -->
        <Runtimes>
          <Runtime resid="Pane.Url" lifetime="long" />
        </Runtimes>
        <AllFormFactors>
          <!-- Each function's id carries its own prefix, so no common one is declared. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url" />
            </Script>
            <Page>
              <SourceLocation resid="Pane.Url" />
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url" />
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Welcome.Title" />
            <Description resid="Welcome.Text" />
            <LearnMoreUrl resid="Help.Url" />
          </GetStarted>
          <FunctionFile resid="Pane.Url" />
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="CouplingSelector.Group">
                <Label resid="Group.Label" />
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="20" resid="Icon.20" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="64" resid="Icon.64" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Control xsi:type="Button" id="CouplingSelector.ShowPane">
                  <Label resid="Button.Label" />
                  <Supertip>
                    <Title resid="Button.Label" />
                    <Description resid="Button.Tip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16" />
                    <bt:Image size="20" resid="Icon.20" />
                    <bt:Image size="32" resid="Icon.32" />
                    <bt:Image size="64" resid="Icon.64" />
                    <bt:Image size="80" resid="Icon.80" />
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Pane.Url" />
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="CouplingSelector.SizeCell">
                <Label resid="Size.Label" />
                <Supertip>
                  <Title resid="Size.Label" />
                  <Description resid="Size.Tip" />
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="20" resid="Icon.20" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="64" resid="Icon.64" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>sizeThisCoupling</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png" />
        <bt:Image id="Icon.20" DefaultValue="https://localhost:3000/assets/icon-20.png" />
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png" />
        <bt:Image id="Icon.64" DefaultValue="https://localhost:3000/assets/icon-64.png" />
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png" />
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/taskpane.html" />
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/functions.js" />
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json" />
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help.html" />
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Welcome.Title" DefaultValue="Coupling Selector is ready" />
        <bt:String id="Group.Label" DefaultValue="Couplings" />
        <bt:String id="Button.Label" DefaultValue="Coupling Selector" />
        <bt:String id="Size.Label" DefaultValue="Size this coupling" />
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Welcome.Text" DefaultValue="Choose Coupling Selector on the Home tab, or type =COUPLING.SELECT( in a cell." />
        <bt:String id="Button.Tip" DefaultValue="Size a shaft coupling, see every check, and insert the result as a formula." />
        <bt:String id="Size.Tip" DefaultValue="Open this cell's formula in the pane, with its candidates and their checks." />
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
