// Generated from the OpenAPI document by `npm run docs`. Do not edit.


/** OneOf type helpers */
type Without<T, U> = { [P in Exclude<keyof T, keyof U>]?: never };
type XOR<T, U> = (T | U) extends object ? (Without<T, U> & U) | (Without<U, T> & T) : T | U;
type OneOf<T extends any[]> = T extends [infer Only] ? Only : T extends [infer A, infer B, ...infer Rest] ? OneOf<[XOR<A, B>, ...Rest]> : never;

export interface paths {
  "/token": {
    /** Trades credentials for a token, which lasts a day by default. */
    get: operations["getToken"];
  };
  "/extendedtoken": {
    /** The same, for a token that lasts a week by default. */
    get: operations["getExtendedToken"];
  };
  "/api/me": {
    /** Tells whom the token names. 401 asks for a login, and 403 for a first grant. */
    get: operations["getCaller"];
  };
  "/v3/security/authorization/privileges/grant": {
    /** Grants actions on an entity, which need not exist yet. */
    post: operations["grant"];
  };
  "/v3/security/authorization/privileges/revoke": {
    /** Revokes what was granted on exactly this entity or pattern. */
    post: operations["revoke"];
  };
  "/v3/security/authorization/{type}/{name}/privileges": {
    /** Lists what was granted to a principal and to its roles. */
    get: operations["listPrivileges"];
  };
  "/v3/security/authorization/roles": {
    /** Lists every role. */
    get: operations["listAllRoles"];
  };
  "/v3/security/authorization/roles/{role}": {
    /** Creates a role. */
    put: operations["createRole"];
    /** Deletes a role and what was granted to it. */
    delete: operations["dropRole"];
  };
  "/v3/security/authorization/{type}/{name}/roles": {
    /** Lists the roles that a user or group was given. */
    get: operations["listRoles"];
  };
  "/v3/security/authorization/{type}/{name}/roles/{role}": {
    /** Gives a role to a user or group. */
    put: operations["addRoleToPrincipal"];
    /** Takes a role from a user or group. */
    delete: operations["removeRoleFromPrincipal"];
  };
  "/api/me/actions": {
    /** Says what the caller may do with an entity. */
    get: operations["listOwnActions"];
  };
  "/v3/namespaces/{namespace}/securekeys": {
    /** Lists the secrets that the caller may read, without their values. */
    get: operations["listSecrets"];
  };
  "/v3/namespaces/{namespace}/securekeys/{name}": {
    /** Gives a secret's value. */
    get: operations["getSecret"];
    /** Creates or replaces a secret. */
    put: operations["putSecret"];
    /** Deletes a secret, and the grants on it. */
    delete: operations["deleteSecret"];
  };
  "/v3/namespaces/{namespace}/securekeys/{name}/metadata": {
    /** Describes a secret, without its value. */
    get: operations["getSecretMetadata"];
  };
  "/v3/namespaces": {
    /** Lists the namespaces in which the caller holds a privilege. */
    get: operations["listNamespaces"];
  };
  "/v3/namespaces/{namespace}": {
    /** Gives a namespace. */
    get: operations["getNamespace"];
    /** Creates a namespace, or changes its description. */
    put: operations["createNamespace"];
    /** Deletes a namespace and all that it holds. */
    delete: operations["deleteNamespace"];
  };
  "/api/contexts/{namespace}/execute": {
    /** Runs a recipe on a sample of the workspace that the request names. */
    post: operations["execute"];
  };
  "/api/contexts/{namespace}/workspaces/{id}/execute": {
    /** Runs the directives of the query, and stores nothing. */
    get: operations["executeByQuery"];
    /** Runs a recipe on a sample of a workspace. */
    post: operations["executeOnWorkspace"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/execute": {
    /** Runs directives on a workspace, and stores them there. */
    post: operations["executeV2"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/applyRecipe/{recipeId}": {
    /** Runs directives and then a saved recipe's, and stores both. */
    post: operations["applyRecipe"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/specification": {
    /** Gives the pipeline stages that do what a workspace does. */
    get: operations["getSpecification"];
  };
  "/api/contexts/{namespace}/workspaces/{id}/summary": {
    /** Summarizes the columns that the directives of the query give. */
    get: operations["summarizeByQuery"];
    /** Summarizes the columns that a recipe gives on a sample. */
    post: operations["summarize"];
  };
  "/api/contexts/{namespace}/workspaces/{id}/schema": {
    /** Gives the schema of what the directives of the query give. */
    get: operations["inferSchemaByQuery"];
    /** Gives the schema of what a recipe gives on a sample. */
    post: operations["inferSchema"];
  };
  "/api/v2/contexts/{namespace}/transform": {
    /** Runs a recipe on the rows of the request. */
    post: operations["transform"];
  };
  "/api/v2/contexts/{namespace}/check": {
    /** Finds the problems, inputs and lineage of a recipe, without data. */
    post: operations["checkRecipe"];
  };
  "/api/v2/contexts/{namespace}/recipes": {
    /** Lists recipes, a page at a time. */
    get: operations["listRecipes"];
    /** Saves a recipe under a name that is free. */
    post: operations["createRecipe"];
  };
  "/api/v2/contexts/{namespace}/recipes/id/{id}": {
    /** Gives the latest version of a recipe, by its id. */
    get: operations["getRecipeById"];
    /** Changes or renames a recipe, as a new version. */
    put: operations["updateRecipe"];
    /** Deletes a recipe and all its versions. */
    delete: operations["deleteRecipe"];
  };
  "/api/v2/contexts/{namespace}/recipes/name/{name}": {
    /** Gives the latest version of a recipe, by its name. */
    get: operations["getRecipeByName"];
  };
  "/api/v2/contexts/{namespace}/recipes/name/{name}/versions": {
    /** Lists every version of a recipe. */
    get: operations["listRecipeVersions"];
  };
  "/api/v2/contexts/{namespace}/recipes/name/{name}/versions/{version}": {
    /** Gives a recipe as it was at one version. */
    get: operations["getRecipeVersion"];
  };
  "/api/v2/contexts/{namespace}/recipes/name/{name}/versions/{version}/restore": {
    /** Saves an old version again, as a new one. */
    post: operations["restoreRecipeVersion"];
  };
  "/api/v2/contexts/{namespace}/recipes/name/{name}/diff": {
    /** Compares two versions of a recipe. */
    get: operations["diffRecipeVersions"];
  };
  "/api/v2/contexts/{namespace}/recipes/name/{name}/text": {
    /** Gives the directives of a recipe as a text file. */
    get: operations["exportRecipe"];
    /** Creates or changes a recipe from a text file. */
    put: operations["importRecipe"];
  };
  "/api/contexts/{namespace}/schemas": {
    /** Creates a schema, or changes its description. */
    put: operations["createSchema"];
  };
  "/api/contexts/{namespace}/schemas/{id}": {
    /** Gives a schema at its latest version. */
    get: operations["getSchema"];
    /** Adds a version to a schema. */
    post: operations["uploadSchemaVersion"];
    /** Deletes a schema and all its versions. */
    delete: operations["deleteSchema"];
  };
  "/api/contexts/{namespace}/schemas/{id}/versions": {
    /** Lists the versions of a schema. */
    get: operations["listSchemaVersions"];
  };
  "/api/contexts/{namespace}/schemas/{id}/versions/{version}": {
    /** Gives a schema at one version. */
    get: operations["getSchemaVersion"];
    /** Deletes one version of a schema, if it is there. */
    delete: operations["deleteSchemaVersion"];
  };
  "/api/contexts/{namespace}/workspaces": {
    /** Lists the workspaces of a scope. */
    get: operations["listWorkspaces"];
    /** Stores a file in the workspace that its name picks. */
    post: operations["uploadFile"];
    /** Deletes every workspace of a scope. */
    delete: operations["deleteWorkspaceGroup"];
  };
  "/api/contexts/{namespace}/workspaces/{id}": {
    /** Gives the last request that succeeded on a workspace. */
    get: operations["getWorkspace"];
    /** Creates a workspace, or changes its name and scope. */
    put: operations["createWorkspace"];
    /** Deletes a workspace and its data, if it is there. */
    delete: operations["deleteWorkspace"];
  };
  "/api/contexts/{namespace}/workspaces/{id}/upload": {
    /** Replaces the data of a workspace, creating it if need be. */
    post: operations["uploadToWorkspace"];
  };
  "/api/contexts/{namespace}/workspaces/{id}/download": {
    /** Gives back the bytes that were uploaded. */
    get: operations["downloadUpload"];
  };
  "/api/v2/contexts/{namespace}/workspaces": {
    /** Lists the workspaces of every scope. */
    get: operations["listWorkspacesV2"];
    /** Samples a connection into a new workspace. */
    post: operations["sampleIntoWorkspace"];
  };
  "/api/v2/contexts/{namespace}/workspaces/upload": {
    /** Stores a file in a new workspace. */
    post: operations["uploadFileV2"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}": {
    /** Gives a workspace, with its directives. */
    get: operations["getWorkspaceV2"];
    /** Replaces the directives and insights, and runs nothing. */
    post: operations["updateWorkspaceV2"];
    /** Deletes a workspace and its data. */
    delete: operations["deleteWorkspaceV2"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/export": {
    /** Downloads a whole workspace through its directives or a saved recipe. */
    get: operations["getExport"];
    /** Downloads a whole workspace through any recipe. */
    post: operations["export"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/suggest": {
    /** Gives the first directives that parse a workspace's file. */
    get: operations["suggestDirectives"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/trace": {
    /** Shows what each step does to rows and cells. */
    post: operations["traceWorkspace"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/profile": {
    /** Describes the values of each column. */
    post: operations["profileWorkspace"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections": {
    /** Lists the connections, without their secrets. */
    get: operations["listConnections"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections/{name}": {
    /** Gives a connection, without its secrets. */
    get: operations["getConnection"];
    /** Creates or replaces a connection. */
    put: operations["saveConnection"];
    /** Deletes a connection. Its workspaces stay. */
    delete: operations["deleteConnection"];
  };
  "/v3/namespaces/{namespace}/artifacts/cdap-data-pipeline/versions/{version}/extensions/connector": {
    /** Lists the kinds of connection. */
    get: operations["listConnectors"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections/test": {
    /** Tries a connection, and stores nothing. */
    post: operations["testConnection"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections/{name}/browse": {
    /** Lists what lies at a path. */
    post: operations["browseConnection"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections/{name}/sample": {
    /** Gives the first rows at a path. */
    post: operations["sampleConnection"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/connections/{name}/specification": {
    /** Gives the pipeline stage that reads a path. */
    post: operations["specifyConnection"];
  };
  "/api/v2/contexts/{namespace}/workspaces/{id}/resample": {
    /** Takes new rows, and keeps the directives. */
    post: operations["resampleWorkspace"];
  };
  "/api/config": {
    /** Gives the exclusions and aliases of directives. */
    get: operations["getConfig"];
    /** Replaces the exclusions and aliases, for all namespaces. */
    post: operations["setConfig"];
  };
  "/api/contexts/{namespace}/usage": {
    /** Says how each directive and alias is written. */
    get: operations["listUsage"];
  };
  "/api/v2/contexts/{namespace}/directives": {
    /** Says how each directive is written. */
    get: operations["listDirectivesV2"];
  };
  "/api/contexts/{namespace}/directives": {
    /** Lists the directives of the operator's plugins. */
    get: operations["listPluginDirectives"];
  };
  "/api/contexts/{namespace}/directives/reload": {
    /** Loads the plugins again, on every server. */
    get: operations["reloadPlugins"];
  };
  "/api/contexts/{namespace}/artifacts": {
    /** Lists the artifacts that hold plugin directives. */
    get: operations["listPluginArtifacts"];
  };
  "/v3/namespaces/{namespace}/apps": {
    /** Lists the pipelines. */
    get: operations["listApplications"];
    /** Deletes all pipelines of a namespace. */
    delete: operations["deleteApplications"];
  };
  "/v3/namespaces/{namespace}/apps/{application}": {
    /** Gives a pipeline. */
    get: operations["getApplication"];
    /** Deploys an export as a pipeline, or replaces one. */
    put: operations["deployApplication"];
    /** Deletes a pipeline, its schedules and runs. */
    delete: operations["deleteApplication"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/update": {
    /** Changes a pipeline's config or artifact version. */
    post: operations["updateApplication"];
  };
  "/api/v2/contexts/{namespace}/pipelines": {
    /** Makes a pipeline of a recipe, and deploys it. */
    post: operations["createPipeline"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/validations/stage": {
    /** Finds every problem of one stage. */
    post: operations["validateStage"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/validations/pipeline": {
    /** Finds every problem that a deploy would refuse. */
    post: operations["validatePipeline"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/drafts": {
    /** Lists the drafts of pipelines. */
    get: operations["listDrafts"];
  };
  "/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/{namespace}/drafts/{draft}": {
    /** Gives a draft. */
    get: operations["getDraft"];
    /** Creates or replaces a draft, without checking it. */
    put: operations["saveDraft"];
    /** Deletes a draft. */
    delete: operations["deleteDraft"];
  };
  "/v3/namespaces/{namespace}/previews": {
    /** Takes an export's first records through it, and writes nothing. */
    post: operations["startPreview"];
  };
  "/v3/namespaces/{namespace}/previews/{preview}/status": {
    /** Says whether a preview has ended, and how. */
    get: operations["getPreviewStatus"];
  };
  "/v3/namespaces/{namespace}/previews/{preview}/stop": {
    /** Stops a preview. */
    post: operations["stopPreview"];
  };
  "/v3/namespaces/{namespace}/previews/{preview}/tracers/{stage}": {
    /** Gives the records at one stage of a preview that has ended. */
    get: operations["getPreviewTracer"];
  };
  "/v3/namespaces/{namespace}/previews/{preview}/tracers": {
    /** Gives the records at some stages of a preview that has ended. */
    post: operations["getPreviewTracers"];
  };
  "/v3/namespaces/{namespace}/previews/{preview}/logs": {
    /** Gives the log of a preview. */
    get: operations["getPreviewLogs"];
  };
  "/v3/namespaces/{namespace}/previews/{preview}/logs/next": {
    /** Gives later lines of the log of a preview. */
    get: operations["getPreviewLogsNext"];
  };
  "/v3/namespaces/{namespace}/previews/{preview}/logs/prev": {
    /** Gives earlier lines of the log of a preview. */
    get: operations["getPreviewLogsPrev"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/start": {
    /** Starts a run of a pipeline. */
    post: operations["startProgram"];
  };
  "/v3/namespaces/{namespace}/start": {
    /** Starts a run of each of some pipelines, and gives the runs' ids. */
    post: operations["startPrograms"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/stop": {
    /** Stops every run of a pipeline that has not ended. */
    post: operations["stopProgram"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/status": {
    /** Says whether a pipeline is running. */
    get: operations["getProgramStatus"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runs": {
    /** Lists a pipeline's runs. */
    get: operations["listRuns"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runs/{run}": {
    /** Gives a run, with its progress and its counts. */
    get: operations["getRun"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runs/{run}/stop": {
    /** Stops a run. */
    post: operations["stopRun"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runs/{run}/outputs/{index}": {
    /** Downloads a local file that a run has written. */
    get: operations["downloadRunOutput"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/logs": {
    /** Gives the log of all runs. */
    get: operations["getProgramLogs"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/logs/next": {
    /** Gives later lines of the log of all runs. */
    get: operations["getProgramLogsNext"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/logs/prev": {
    /** Gives earlier lines of the log of all runs. */
    get: operations["getProgramLogsPrev"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runs/{run}/logs": {
    /** Gives the log of a run. */
    get: operations["getRunLogs"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runs/{run}/logs/next": {
    /** Gives later lines of the log of a run. */
    get: operations["getRunLogsNext"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runs/{run}/logs/prev": {
    /** Gives earlier lines of the log of a run. */
    get: operations["getRunLogsPrev"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules": {
    /** Lists a pipeline's schedules. */
    get: operations["listSchedules"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/schedules": {
    /** Lists a workflow's schedules, which are its pipeline's. */
    get: operations["listProgramSchedules"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/nextruntime": {
    /** Says when each enabled schedule fires next. */
    get: operations["getNextRunTimes"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules/{schedule}": {
    /** Gives a schedule. */
    get: operations["getSchedule"];
    /** Adds a schedule, which is suspended at first. */
    put: operations["createSchedule"];
    /** Deletes a schedule. */
    delete: operations["deleteSchedule"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules/{schedule}/status": {
    /** Says whether a schedule is enabled. */
    get: operations["getScheduleStatus"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules/{schedule}/update": {
    /** Changes a schedule. */
    post: operations["updateSchedule"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules/{schedule}/enable": {
    /** Lets a schedule fire, with the caller's privileges. */
    post: operations["enableSchedule"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules/{schedule}/resume": {
    /** The same as enabling it. */
    post: operations["resumeSchedule"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules/{schedule}/disable": {
    /** Keeps a schedule from firing. */
    post: operations["disableSchedule"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/schedules/{schedule}/suspend": {
    /** The same as disabling it. */
    post: operations["suspendSchedule"];
  };
  "/v3/preferences": {
    /** Gives the instance's preferences. */
    get: operations["getInstancePreferences"];
    /** Replaces the instance's preferences. */
    put: operations["setInstancePreferences"];
    /** Deletes the instance's preferences. */
    delete: operations["deleteInstancePreferences"];
  };
  "/v3/namespaces/{namespace}/preferences": {
    /** Gives a namespace's preferences. */
    get: operations["getNamespacePreferences"];
    /** Replaces a namespace's preferences. */
    put: operations["setNamespacePreferences"];
    /** Deletes a namespace's preferences. */
    delete: operations["deleteNamespacePreferences"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/preferences": {
    /** Gives a pipeline's preferences. */
    get: operations["getApplicationPreferences"];
    /** Replaces a pipeline's preferences. */
    put: operations["setApplicationPreferences"];
    /** Deletes a pipeline's preferences. */
    delete: operations["deleteApplicationPreferences"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/preferences": {
    /** Gives the preferences of a pipeline's workflow. */
    get: operations["getProgramPreferences"];
    /** Replaces the preferences of a pipeline's workflow. */
    put: operations["setProgramPreferences"];
    /** Deletes the preferences of a pipeline's workflow. */
    delete: operations["deleteProgramPreferences"];
  };
  "/v3/namespaces/{namespace}/apps/{application}/workflows/DataPipelineWorkflow/runtimeargs": {
    /** Gives the saved arguments, which are the workflow's preferences. */
    get: operations["getRuntimeArguments"];
    /** Replaces the saved arguments, which are the workflow's preferences. */
    put: operations["setRuntimeArguments"];
  };
  "/api/hubs": {
    /** Lists the hubs, each with its name and any fault of its own. */
    get: operations["listHubs"];
  };
  "/api/hubs/packages": {
    /** Searches a hub's compatible packages. */
    get: operations["listHubPackages"];
  };
  "/api/hubs/packages/{name}/{version}": {
    /** Tells what installing a package would do. */
    get: operations["getHubPackage"];
  };
  "/api/hub/{path}": {
    /** Gives one of a hub's files, unverified. */
    get: operations["getHubFile"];
  };
  "/api/v2/contexts/{namespace}/hub/install": {
    /** Verifies a package, and takes its steps. */
    post: operations["installPackage"];
  };
  "/v3/namespaces/{namespace}/artifacts/{artifact}": {
    /** Lists the versions of an artifact. */
    get: operations["listArtifactVersions"];
    /** Adds a module of directives and stages. */
    post: operations["addArtifact"];
  };
  "/v3/namespaces/{namespace}/artifacts/{artifact}/versions/{version}": {
    /** Gives a version of an artifact, with the plugins in it. */
    get: operations["getArtifact"];
    /** Deletes one version of an artifact. Runs under way keep it. */
    delete: operations["deleteArtifact"];
  };
  "/v3/namespaces/{namespace}/artifacts/{artifact}/versions/{version}/properties": {
    /** Gives an artifact's properties. */
    get: operations["getArtifactProperties"];
    /** Replaces all of an artifact's properties. */
    put: operations["setArtifactProperties"];
    /** Deletes all of an artifact's properties. */
    delete: operations["deleteArtifactProperties"];
  };
  "/v3/namespaces/{namespace}/artifacts/{artifact}/versions/{version}/properties/{property}": {
    /** Gives one of an artifact's properties. */
    get: operations["getArtifactProperty"];
    /** Sets one of an artifact's properties. */
    put: operations["setArtifactProperty"];
    /** Deletes one of an artifact's properties, if it is there. */
    delete: operations["deleteArtifactProperty"];
  };
  "/api/info": {
    /** Says which release of Wrangler the server stands in for. */
    get: operations["getInfo"];
  };
  "/api/charsets": {
    /** Lists the encodings that `set-charset` can read. */
    get: operations["listCharsets"];
  };
  "/v3/version": {
    /** Says which release of CDAP the server stands in for. */
    get: operations["getVersion"];
  };
  "/v3/system/services": {
    /** Says whether each part of the server works. */
    get: operations["listSystemServices"];
  };
  "/v3/namespaces/system/apps/pipeline": {
    /** Describes the application that has the connections. */
    get: operations["getPipelineApplication"];
  };
  "/v3/namespaces/{namespace}/apps/dataprep": {
    /** Describes the application that has the Wrangler routes. */
    get: operations["getDataprepApplication"];
  };
  "/v3/namespaces/{namespace}/apps/dataprep/services/service/status": {
    /** Says that the Wrangler routes are being served. */
    get: operations["getDataprepStatus"];
  };
  "/v3/namespaces/{namespace}/apps/dataprep/services/service/start": {
    /** Does nothing, since the Wrangler routes are always served. */
    post: operations["startDataprep"];
  };
  "/v3/namespaces/{namespace}/artifacts": {
    /** Lists the artifacts that a namespace can use. */
    get: operations["listArtifacts"];
  };
  "/v3/namespaces/{namespace}/artifacts/{artifact}/versions/{version}/extensions": {
    /** Lists the types of the plugins that extend an artifact. */
    get: operations["listPluginTypes"];
  };
  "/v3/namespaces/{namespace}/artifacts/{artifact}/versions/{version}/extensions/{type}": {
    /** Lists the plugins of one type. */
    get: operations["listPlugins"];
  };
  "/v3/namespaces/{namespace}/artifacts/{artifact}/versions/{version}/extensions/{type}/plugins/{plugin}": {
    /** Describes a plugin and its properties. */
    get: operations["getPlugins"];
  };
  "/v3/metrics/search": {
    /** Lists the tags or the metric names below a context. */
    post: operations["searchMetrics"];
  };
  "/v3/metrics/query": {
    /** Sums metrics over a context, in total or over time. */
    post: operations["queryMetrics"];
  };
  "/metrics": {
    /** Gives this process's counts and latencies to Prometheus. */
    get: operations["scrapeMetrics"];
  };
  "/api/v2/contexts/{namespace}/reference": {
    /** Gives examples of directives, and the functions of expressions. */
    get: operations["getReference"];
  };
  "/api/health": {
    /** Answers while the process is alive. */
    get: operations["getHealth"];
  };
  "/api/ready": {
    /** Answers while the database does too. */
    get: operations["getReadiness"];
  };
}

export type webhooks = Record<string, never>;

export interface components {
  schemas: {
    AccessTokenDto: {
      /**
       * @description Opaque.
       * @example ZXlKaGJHY2lPaUpJVXpJMU5pSjk=
       */
      access_token: string;
      /** @enum {string} */
      token_type: "Bearer";
      /**
       * @description Seconds.
       * @example 86400
       */
      expires_in: number;
    };
    AccessRefusalDto: {
      /**
       * @description A stable name for the reason. Absent when the request had no credentials.
       * @example invalid_token
       */
      error?: string;
      /** @example Expired token. */
      error_description?: string;
      /**
       * @description Where to get a token. Every 401 has it.
       * @example [
       *   "http://127.0.0.1:11015/token"
       * ]
       */
      auth_uri?: string[];
    };
    FieldProblemDto: {
      /** @example sampling.limit */
      field: string;
      /** @example must be a whole number from 0 to 2147483647 */
      message: string;
    };
    SpanDto: {
      /** @example 0 */
      start: number;
      /**
       * @description Exclusive.
       * @example 8
       */
      end: number;
    };
    DiagnosticDto: {
      /**
       * @description A stable name for the problem.
       * @example unknown-directive
       */
      code: string;
      /** @enum {string} */
      severity: "error" | "warning";
      /** @description The entry in `directives`, from 1; 0 for none. */
      line: number;
      /** @description Offsets into that entry, from 0, in UTF-16 units. */
      span: components["schemas"]["SpanDto"];
      /** @description The directive, from 1; 0 for none. */
      step: number;
      /** @example There is no directive 'uppercse'. */
      message: string;
      /** @example Did you mean 'uppercase'? */
      hint?: string;
      /** @description The input on which the run failed. */
      file?: string;
      /** @description Its line, from 1. */
      inputLine?: number;
      column?: string;
      /** @description The start of the value, as the message quotes it. */
      value?: string;
    };
    ErrorDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description Always empty.
       * @example []
       */
      values: Record<string, unknown>[];
      /** @description Every bad field of the request. */
      fields?: components["schemas"]["FieldProblemDto"][];
      /**
       * @description When a recipe failed.
       * @enum {string}
       */
      phase?: "parse" | "execute";
      diagnostics?: components["schemas"]["DiagnosticDto"][];
      /** @description The input row, from 0; -1 if unknown. */
      rowIndex?: number;
      /** @description The directive, from 1; -1 if unknown. */
      directiveIndex?: number;
    };
    CallerDto: {
      /**
       * @description Whether the server asks for tokens.
       * @example true
       */
      authentication: boolean;
      /**
       * @description Absent while authentication is off.
       * @example ana
       */
      name?: string;
      /**
       * @example [
       *   "ops"
       * ]
       */
      groups?: string[];
    };
    PrincipalDto: {
      /**
       * @description It need not exist yet, unless it is a role.
       * @example ana
       */
      name: string;
      /**
       * @description In any case.
       * @example USER
       * @enum {string}
       */
      type: "USER" | "GROUP" | "ROLE";
    };
    PrivilegeChangeDto: {
      /**
       * @description The entity, in parts or as text.
       * @example namespace:default
       */
      authorizable?: components["schemas"]["AuthorizableDto"] | string;
      /** @description In place of `authorizable`: an id as CDAP's early releases sent it. */
      entity?: OneOf<[{
        [key: string]: unknown;
      }, string]>;
      /** @description A grant needs one. A revocation without one is from everyone. */
      principal?: components["schemas"]["PrincipalDto"];
      /**
       * @description A grant needs these or `permissions`. A revocation without either takes all.
       * @example [
       *   "READ"
       * ]
       */
      actions?: ("READ" | "WRITE" | "EXECUTE" | "ADMIN")[];
      /** @description CDAP's later form of `actions`, as in `{type: 'STANDARD', name: 'GET'}`. */
      permissions?: {
          [key: string]: string;
        }[];
    };
    AuthorizableDto: {
      /**
       * @example NAMESPACE
       * @enum {string}
       */
      entityType: "INSTANCE" | "NAMESPACE" | "ARTIFACT" | "APPLICATION" | "PROGRAM" | "DATASET" | "SECUREKEY" | "RECIPE" | "CONNECTION" | "SCHEMA";
      /**
       * @description From the namespace down. `*` and `?` are wildcards, unless `\` comes first.
       * @example {
       *   "NAMESPACE": "default"
       * }
       */
      entityParts: {
        [key: string]: string;
      };
    };
    PrivilegeDto: {
      authorizable: components["schemas"]["AuthorizableDto"];
      /**
       * @example READ
       * @enum {string}
       */
      action: "READ" | "WRITE" | "EXECUTE" | "ADMIN";
    };
    RoleDto: {
      /** @example ops */
      name: string;
    };
    SecretMetadataDto: {
      /** @example db-password */
      name: string;
      /** @example The shop */
      description: string;
      /**
       * Format: int64
       * @description When this value was stored.
       * @example 1797811200000
       */
      createdEpochMs: number;
      /**
       * @example {
       *   "owner": "sales"
       * }
       */
      properties: {
        [key: string]: string;
      };
    };
    PutSecretDto: {
      /**
       * @description The value.
       * @example change-me
       */
      data: string;
      /**
       * @description What it is for. Not secret.
       * @default
       * @example The shop
       */
      description?: string;
      /**
       * @description Labels. Not secret.
       * @example {
       *   "owner": "sales"
       * }
       */
      properties?: {
        [key: string]: string;
      };
    };
    NamespaceDto: {
      /** @example default */
      name: string;
      /**
       * @description Always 0.
       * @example 0
       */
      generation: number;
      /** @example The sales team */
      description: string;
      /**
       * @description Empty.
       * @example {}
       */
      config: {
        [key: string]: unknown;
      };
    };
    PutNamespaceDto: {
      /**
       * @description What it is for.
       * @example The sales team
       */
      description?: string;
    };
    MessageDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description Always empty.
       * @example []
       */
      values: Record<string, unknown>[];
    };
    RecipeSection: {
      /**
       * @description The recipe, one entry each.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body",
       *   "set-columns a,b,c,d"
       * ]
       */
      directives: string[];
      /**
       * @description Whether to save the recipe, if it succeeds.
       * @default false
       */
      save?: boolean;
      /**
       * @description The name to save it under. `save` needs it.
       * @example my-recipe
       */
      name?: string;
    };
    SamplingDto: {
      /**
       * @description How to sample. `none` is `first`.
       * @default first
       * @example first
       * @enum {string}
       */
      method?: "first" | "reservoir" | "bernoulli" | "none";
      /**
       * @description The same seed draws the same rows.
       * @default 1
       * @example 1
       */
      seed?: number;
      /**
       * @description The most rows to read. A CSV header is one. By default 100, or 100000 with a `fraction`.
       * @example 1000
       */
      limit?: number;
      /**
       * @description For `bernoulli`: each row's chance. By default, what gives about `limit` rows.
       * @example 0.01
       */
      fraction?: number;
    };
    NamedWorkspaceSection: {
      /**
       * @description The most rows to return.
       * @default 1000
       */
      results?: number;
      /**
       * @description The workspace's id.
       * @example body
       */
      name: string;
    };
    NamedExecuteRequestDto: {
      /**
       * @description The version of the request format.
       * @example 1.0
       */
      version: ("1.0" | "1") | 1;
      /** @description What to run. */
      recipe: components["schemas"]["RecipeSection"];
      /** @description Which rows to read. By default, the first 100. */
      sampling?: components["schemas"]["SamplingDto"];
      /** @description Anything, to keep with the workspace. */
      properties?: {
        [key: string]: unknown;
      };
      /** @description Where to run, and how much to return. */
      workspace: components["schemas"]["NamedWorkspaceSection"];
    };
    RejectedRowDto: {
      /** @example people.csv */
      file?: string;
      /**
       * @description The line of the input, from 1.
       * @example 7
       */
      line: number;
      /**
       * @description The directive, from 1.
       * @example 3
       */
      step?: number;
      /** @example 1 */
      code: number;
      message: string;
      /** @description The row as it reached that directive. */
      row: {
        [key: string]: string | null;
      };
    };
    WarningDto: {
      /** @example unknown-column */
      code: string;
      /**
       * @description Of the first time.
       * @example No row had a column 'citty'.
       */
      message: string;
      /** @example Did you mean 'city'? */
      hint?: string;
      /**
       * @description How often it happened.
       * @example 1
       */
      count: number;
      /** @description Absent if it is about reading or writing. */
      step?: number;
      /** @example trim */
      directive?: string;
      file?: string;
      /** @description The line of the input, from 1. */
      line?: number;
    };
    RowCountsDto: {
      read: number;
      /** @description Extra rows from steps that make several of one. */
      added: number;
      /** @description Rows that came out, returned or not. */
      written: number;
      filtered: number;
      rejected: number;
      /** @description Headers, titles and blank lines. */
      skipped: number;
    };
    SamplingReportDto: {
      /**
       * @example reservoir
       * @enum {string}
       */
      method: "first" | "reservoir" | "bernoulli";
      /** @example 1000 */
      limit: number;
      /**
       * Format: int64
       * @description Of a random method.
       * @example 1
       */
      seed?: number;
      /**
       * @description Of `bernoulli`: each row's chance.
       * @example 0.01
       */
      fraction?: number;
      /**
       * @description The rows that a random method chose among.
       * @example 100000
       */
      totalRows?: number;
      /**
       * @description Whether the sample is the whole workspace.
       * @example false
       */
      complete: boolean;
    };
    SavedRecipeDto: {
      /** @example my-recipe */
      name: string;
      /** @example 1 */
      version: number;
    };
    ExecuteResponseDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      /**
       * @description Always the text `false`, as in CDAP.
       * @example false
       */
      truncated: string;
      /**
       * @description The rows, with every cell as text. Null cells are left out.
       * @example [
       *   {
       *     "a": "1",
       *     "b": "Ana"
       *   }
       * ]
       */
      values: {
          [key: string]: string;
        }[];
      /**
       * @description In order of first appearance.
       * @example [
       *   "a",
       *   "b"
       * ]
       */
      headers: string[];
      /**
       * @example {
       *   "a": "Int",
       *   "b": "String"
       * }
       */
      types: {
        [key: string]: string;
      };
      /** @description The first 1000 rejected rows. */
      errors: components["schemas"]["RejectedRowDto"][];
      /** @example 0 */
      errorCount: number;
      /** @description The first 100 kinds of warning. */
      warnings: components["schemas"]["WarningDto"][];
      /** @example 0 */
      warningCount: number;
      /** @description `read` + `added` = `written` + `filtered` + `rejected`. */
      rowCounts: components["schemas"]["RowCountsDto"];
      /** @description The counters that `send-to-error` raised. */
      counters: {
        [key: string]: number;
      };
      /** @description Which rows were read. */
      sampling: components["schemas"]["SamplingReportDto"];
      /**
       * @description The same as `headers`.
       * @example [
       *   "a",
       *   "b"
       * ]
       */
      header: string[];
      /** @description Those of the request. */
      directives: string[];
      /** @description What `save` stored. */
      recipe?: components["schemas"]["SavedRecipeDto"];
    };
    WorkspaceSection: {
      /**
       * @description The most rows to return.
       * @default 1000
       */
      results?: number;
      /** @description Not used: the path names the workspace. */
      name?: string;
    };
    ExecuteRequestDto: {
      /**
       * @description The version of the request format.
       * @example 1.0
       */
      version: ("1.0" | "1") | 1;
      /** @description What to run. */
      recipe: components["schemas"]["RecipeSection"];
      /** @description Which rows to read. By default, the first 100. */
      sampling?: components["schemas"]["SamplingDto"];
      /** @description Anything, to keep with the workspace. */
      properties?: {
        [key: string]: unknown;
      };
      /** @description How much to return. */
      workspace?: components["schemas"]["WorkspaceSection"];
    };
    ExecuteByQueryResponseDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      /**
       * @description Always the text `false`, as in CDAP.
       * @example false
       */
      truncated: string;
      /**
       * @description The rows, with every cell as text. Null cells are left out.
       * @example [
       *   {
       *     "a": "1",
       *     "b": "Ana"
       *   }
       * ]
       */
      values: {
          [key: string]: string;
        }[];
      /**
       * @description In order of first appearance.
       * @example [
       *   "a",
       *   "b"
       * ]
       */
      headers: string[];
      /**
       * @example {
       *   "a": "Int",
       *   "b": "String"
       * }
       */
      types: {
        [key: string]: string;
      };
      /** @description The first 1000 rejected rows. */
      errors: components["schemas"]["RejectedRowDto"][];
      /** @example 0 */
      errorCount: number;
      /** @description The first 100 kinds of warning. */
      warnings: components["schemas"]["WarningDto"][];
      /** @example 0 */
      warningCount: number;
      /** @description `read` + `added` = `written` + `filtered` + `rejected`. */
      rowCounts: components["schemas"]["RowCountsDto"];
      /** @description The counters that `send-to-error` raised. */
      counters: {
        [key: string]: number;
      };
      /** @description Which rows were read. */
      sampling: components["schemas"]["SamplingReportDto"];
      /**
       * @description The same as `headers`.
       * @example [
       *   "a",
       *   "b"
       * ]
       */
      header: string[];
      /** @description Those of the request. */
      directives: string[];
      /** @description What `save` stored. */
      recipe?: components["schemas"]["SavedRecipeDto"];
      /**
       * @description The same as `count`.
       * @example 1
       */
      items: number;
      /**
       * @description The same as `values`.
       * @example [
       *   {
       *     "a": "1",
       *     "b": "Ana"
       *   }
       * ]
       */
      value: {
          [key: string]: string;
        }[];
    };
    ExecuteV2RequestDto: {
      /**
       * @description The recipe, one entry each.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body",
       *   "set-columns a,b,c,d"
       * ]
       */
      directives?: string[];
      /**
       * @description The most rows to return.
       * @default 1000
       * @example 1000
       */
      limit?: number;
      /** @description Which rows to read. By default, the first 100000. */
      sampling?: components["schemas"]["SamplingDto"];
      /**
       * @description Whether to summarize the columns.
       * @default true
       * @example true
       */
      summary?: boolean;
      /**
       * @description Whether to store the directives. That needs WRITE on the workspace.
       * @default true
       */
      store?: boolean;
    };
    ColumnStatisticsDto: {
      /**
       * @description Percentages of the rows. Zeros are left out.
       * @example {
       *   "non-null": 75,
       *   "null": 25,
       *   "empty": 25
       * }
       */
      general: {
        [key: string]: number;
      };
      /**
       * @description The percentage of the rows whose text looks like each kind of thing.
       * @example {
       *   "Integer": 50
       * }
       */
      types?: {
        [key: string]: number;
      };
    };
    NameVerdictDto: {
      /** @example false */
      valid: boolean;
      /** @example The column name 'order' is a reserved word. */
      message?: string;
    };
    SummaryDto: {
      /**
       * @example {
       *   "a": {
       *     "general": {
       *       "non-null": 100
       *     },
       *     "types": {
       *       "Integer": 50
       *     }
       *   }
       * }
       */
      statistics: {
        [key: string]: components["schemas"]["ColumnStatisticsDto"];
      };
      /**
       * @example {
       *   "a": {
       *     "valid": true
       *   }
       * }
       */
      validation: {
        [key: string]: components["schemas"]["NameVerdictDto"];
      };
    };
    ExecuteV2ResponseDto: {
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      /**
       * @description The rows, with every cell as text. Null cells are left out.
       * @example [
       *   {
       *     "a": "1",
       *     "b": "Ana"
       *   }
       * ]
       */
      values: {
          [key: string]: string;
        }[];
      /**
       * @description In order of first appearance.
       * @example [
       *   "a",
       *   "b"
       * ]
       */
      headers: string[];
      /**
       * @example {
       *   "a": "Int",
       *   "b": "String"
       * }
       */
      types: {
        [key: string]: string;
      };
      /** @description The first 1000 rejected rows. */
      errors: components["schemas"]["RejectedRowDto"][];
      /** @example 0 */
      errorCount: number;
      /** @description The first 100 kinds of warning. */
      warnings: components["schemas"]["WarningDto"][];
      /** @example 0 */
      warningCount: number;
      /** @description `read` + `added` = `written` + `filtered` + `rejected`. */
      rowCounts: components["schemas"]["RowCountsDto"];
      /** @description The counters that `send-to-error` raised. */
      counters: {
        [key: string]: number;
      };
      /** @description Of all the rows that came out, returned or not. */
      summary?: components["schemas"]["SummaryDto"];
      /** @description Which rows were read. */
      sampling: components["schemas"]["SamplingReportDto"];
    };
    ArtifactDto: {
      /** @example wrangler-transform */
      name: string;
      /** @example 4.10.0 */
      version: string;
      /** @example SYSTEM */
      scope: string;
    };
    StagePluginDto: {
      /** @example File */
      name: string;
      /** @example batchsource */
      type: string;
      /**
       * @example {
       *   "path": "/data/people.csv"
       * }
       */
      properties: {
        [key: string]: string;
      };
      artifact: components["schemas"]["ArtifactDto"];
    };
    StageDto: {
      /**
       * @description The record that it gives, in CDAP's dialect of Avro.
       * @example {
       *   "type": "record",
       *   "name": "record",
       *   "fields": [
       *     {
       *       "name": "a",
       *       "type": [
       *         "string",
       *         "null"
       *       ]
       *     }
       *   ]
       * }
       */
      schema?: {
        [key: string]: unknown;
      };
      plugin: components["schemas"]["StagePluginDto"];
    };
    SpecificationDto: {
      /** @description Those that read the data. None for an upload. */
      sources: components["schemas"]["StageDto"][];
      /** @description The stage that runs the directives. */
      wrangler: components["schemas"]["StageDto"];
      /** @description The rows from which its schema was worked out. */
      sampling: components["schemas"]["SamplingReportDto"];
    };
    SummaryResponseDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description Always 2: the members of `values`.
       * @example 2
       */
      count: number;
      values: components["schemas"]["SummaryDto"];
      /** @description Which rows were read. */
      sampling: components["schemas"]["SamplingReportDto"];
    };
    SummaryByQueryResponseDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description Always 2: the members of `values`.
       * @example 2
       */
      count: number;
      values: components["schemas"]["SummaryDto"];
      /** @description Which rows were read. */
      sampling: components["schemas"]["SamplingReportDto"];
      /**
       * @description The same as `count`.
       * @example 2
       */
      items: number;
      /** @description The same as `values`. */
      value: components["schemas"]["SummaryDto"];
    };
    SchemaFieldDto: {
      /** @example a */
      name: string;
      /**
       * @description In CDAP's dialect of Avro.
       * @example [
       *   "string",
       *   "null"
       * ]
       */
      type: OneOf<[unknown[], {
        [key: string]: unknown;
      }, string]>;
    };
    RecipeReference: {
      /**
       * @description A saved recipe's name.
       * @example my-recipe
       */
      name: string;
      /**
       * @description By default, the latest.
       * @example 1
       */
      version?: number;
    };
    TransformRequestDto: {
      /**
       * @description The recipe, one entry each.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body",
       *   "set-columns a,b,c,d"
       * ]
       */
      directives?: string[];
      /** @description A saved recipe, in place of `directives`. */
      recipe?: components["schemas"]["RecipeReference"];
      /**
       * @description The input. A number is typed by its text, and `{"$bytes": base64}` is bytes.
       * @example [
       *   {
       *     "body": "1,Ana,Porto,4"
       *   }
       * ]
       */
      rows: {
          [key: string]: unknown;
        }[];
    };
    RunResponseDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      /**
       * @description Always the text `false`, as in CDAP.
       * @example false
       */
      truncated: string;
      /**
       * @description The rows, with every cell as text. Null cells are left out.
       * @example [
       *   {
       *     "a": "1",
       *     "b": "Ana"
       *   }
       * ]
       */
      values: {
          [key: string]: string;
        }[];
      /**
       * @description In order of first appearance.
       * @example [
       *   "a",
       *   "b"
       * ]
       */
      headers: string[];
      /**
       * @example {
       *   "a": "Int",
       *   "b": "String"
       * }
       */
      types: {
        [key: string]: string;
      };
      /** @description The first 1000 rejected rows. */
      errors: components["schemas"]["RejectedRowDto"][];
      /** @example 0 */
      errorCount: number;
      /** @description The first 100 kinds of warning. */
      warnings: components["schemas"]["WarningDto"][];
      /** @example 0 */
      warningCount: number;
      /** @description `read` + `added` = `written` + `filtered` + `rejected`. */
      rowCounts: components["schemas"]["RowCountsDto"];
      /** @description The counters that `send-to-error` raised. */
      counters: {
        [key: string]: number;
      };
    };
    CheckRequestDto: {
      /**
       * @description The recipe, one entry each.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body",
       *   "set-columns a,b,c,d"
       * ]
       */
      directives?: string[];
      /** @description A saved recipe, in place of `directives`. */
      recipe?: components["schemas"]["RecipeReference"];
      /**
       * @description The columns of the input, if known.
       * @example [
       *   "body"
       * ]
       */
      columns?: string[];
    };
    ColumnLineageDto: {
      /** @example name */
      name: string;
      /**
       * @description The input columns that it is made from. `*` is any that the recipe does not name.
       * @example [
       *   "first",
       *   "last"
       * ]
       */
      from: string[];
      /**
       * @description The steps that make it.
       * @example [
       *   1
       * ]
       */
      steps: number[];
    };
    CheckResponseDto: {
      /** @description Whether no diagnostic is an error. */
      valid: boolean;
      diagnostics: components["schemas"]["DiagnosticDto"][];
      /**
       * @description The input columns needed.
       * @example [
       *   "first",
       *   "last"
       * ]
       */
      inputs: string[];
      /** @description The output columns that can be named. */
      lineage: components["schemas"]["ColumnLineageDto"][];
      /** @description Whether the output has no columns but those. */
      complete: boolean;
    };
    RecipeNamespaceDto: {
      /** @example default */
      name: string;
      /**
       * @description Always 0.
       * @example 0
       */
      generation: number;
      /** @example */
      description: string;
    };
    RecipeIdDto: {
      namespace: components["schemas"]["RecipeNamespaceDto"];
      /** @example 6f1c0b9e-52a4-4b0e-9a55-0d6f4d1b7c21 */
      recipeId: string;
    };
    RecipeDto: {
      recipeId: components["schemas"]["RecipeIdDto"];
      /** @example my-recipe */
      recipeName: string;
      /** @example */
      description: string;
      /**
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body"
       * ]
       */
      directives: string[];
      /**
       * @description Each save that changes it adds one.
       * @example 1
       */
      version: number;
      /**
       * Format: int64
       * @example 1797811200000
       */
      createdTimeMillis: number;
      /**
       * Format: int64
       * @description When this version was saved.
       * @example 1797811200000
       */
      updatedTimeMillis: number;
      /** @example 2 */
      recipeStepsCount: number;
      /** @description The pipelines that use it and that the caller may read, if any. Only a GET of one recipe tells. */
      pipelines?: string[];
    };
    RecipePageDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      /**
       * @description Always the text `false`, as in CDAP.
       * @example false
       */
      truncated: string;
      values: components["schemas"]["RecipeDto"][];
      /**
       * @description Empty on the last page.
       * @example
       */
      nextPageToken: string;
    };
    SaveRecipeDto: {
      /**
       * @description Unique in the namespace.
       * @example my-recipe
       */
      recipeName: string;
      /**
       * @description What it is for. It may be empty.
       * @example Splits the lines
       */
      description: string;
      /**
       * @description The entries. They are not checked.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body"
       * ]
       */
      directives: string[];
    };
    ListDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      /**
       * @description Always the text `false`, as in CDAP.
       * @example false
       */
      truncated: string;
    };
    RecipeVersionDto: {
      recipeId: components["schemas"]["RecipeIdDto"];
      /** @example my-recipe */
      recipeName: string;
      /** @example */
      description: string;
      /**
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body"
       * ]
       */
      directives: string[];
      /**
       * @description Each save that changes it adds one.
       * @example 1
       */
      version: number;
      /**
       * Format: int64
       * @example 1797811200000
       */
      createdTimeMillis: number;
      /**
       * Format: int64
       * @description When this version was saved.
       * @example 1797811200000
       */
      updatedTimeMillis: number;
      /** @example 2 */
      recipeStepsCount: number;
      /** @description The pipelines that use it and that the caller may read, if any. Only a GET of one recipe tells. */
      pipelines?: string[];
      /**
       * @description Absent if the caller was not signed in.
       * @example ana
       */
      author?: string;
    };
    DiffEntryDto: {
      /** @enum {string} */
      change: "kept" | "removed" | "added";
      /** @example drop body */
      directive: string;
      /**
       * @description Its place in `from`, from 1.
       * @example 1
       */
      fromLine?: number;
      /**
       * @description Its place in `to`, from 1.
       * @example 1
       */
      toLine?: number;
    };
    DescriptionChangeDto: {
      /** @example */
      from: string;
      /** @example Splits the lines */
      to: string;
    };
    RecipeDiffDto: {
      /** @example 1 */
      from: number;
      /** @example 2 */
      to: number;
      /** @description The entries of both versions, in order. */
      entries: components["schemas"]["DiffEntryDto"][];
      /** @description Absent if it is the same in both. */
      description?: components["schemas"]["DescriptionChangeDto"];
    };
    NamespaceIdDto: {
      /** @example default */
      name: string;
      /**
       * @description Always 0.
       * @example 0
       */
      generation: number;
    };
    UploadedSchemaDto: {
      namespace: components["schemas"]["NamespaceIdDto"];
      /** @example orders */
      id: string;
      /** @example 1 */
      version: number;
    };
    SchemaDto: {
      namespace: components["schemas"]["NamespaceIdDto"];
      /** @example orders */
      id: string;
      /** @example Orders */
      name: string;
      /** @example Orders from the shop */
      description: string;
      /** @enum {string} */
      type: "avro" | "protobuf-desc" | "protobuf-binary" | "copybook";
      /**
       * @example [
       *   1
       * ]
       */
      versions: number[];
      /**
       * @description The uploaded bytes, in hex.
       * @example 22737472696e6722
       */
      specification?: string;
      /**
       * @description The version of `specification`.
       * @example 1
       */
      current?: number;
    };
    WorkspaceNameDto: {
      /** @example body */
      id: string;
      /** @example people.csv */
      name: string;
    };
    UploadedWorkspaceDto: {
      /** @example \n */
      delimiter?: string;
      /**
       * @description As it was sent. `UTF-8` stands for "detected".
       * @example UTF-8
       */
      charset: string;
      /** @example text/csv */
      "Content-Type": string;
      /** @example upload */
      connection: string;
      /**
       * @description The MD5 of the name.
       * @example 7f4c3f3b0c1f4f0d9a3c6a1f2b9d8e7c
       */
      id: string;
      /** @example people.csv */
      name: string;
      /** @example none */
      sampler: string;
    };
    WorkspaceStateDto: {
      /** @example 1 */
      version?: number;
      workspace?: {
        [key: string]: unknown;
      };
      /**
       * @example {
       *   "directives": [
       *     "parse-as-csv :body ',' true"
       *   ]
       * }
       */
      recipe?: {
        [key: string]: unknown;
      };
      sampling?: {
        [key: string]: unknown;
      };
      /**
       * @example {
       *   "id": "body",
       *   "name": "body",
       *   "connection": "upload"
       * }
       */
      properties: {
        [key: string]: unknown;
      };
    };
    StoredSampleRequestDto: {
      /** @example /people.csv */
      path?: string;
      /** @example 1000 */
      limit: number;
      /** @example {} */
      properties: {
        [key: string]: unknown;
      };
    };
    SampleSpecDto: {
      /** @example files */
      connectionName: string;
      /** @example File */
      connectionType: string;
      /** @example /people.csv */
      path?: string;
      /** @description The sources that read the same data. */
      relatedPlugins: components["schemas"]["StageDto"][];
      /** @example [] */
      supportedSampleTypes: string[];
      sampleRequest: components["schemas"]["StoredSampleRequestDto"];
      /** @description What was guessed or changed while the sample was taken, if anything. */
      warnings?: components["schemas"]["WarningDto"][];
    };
    WorkspaceDto: {
      /** @example people.csv */
      workspaceName: string;
      /** @example 0b6f1c7e-52a4-4a0e-9d3b-7c1f6e2a8d45 */
      workspaceId: string;
      /**
       * @example [
       *   "parse-as-csv :body ',' true",
       *   "drop :body"
       * ]
       */
      directives: string[];
      /**
       * Format: int64
       * @example 1797811200000
       */
      createdTimeMillis: number;
      /**
       * Format: int64
       * @example 1797811200000
       */
      updatedTimeMillis: number;
      /**
       * @example {
       *   "visualization": {
       *     "type": "bar"
       *   }
       * }
       */
      insights: {
        [key: string]: unknown;
      };
      /** @description Absent for an upload. */
      sampleSpec?: components["schemas"]["SampleSpecDto"];
    };
    WorkspaceListDto: {
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      values: components["schemas"]["WorkspaceDto"][];
    };
    UpdateWorkspaceDto: {
      /**
       * @description The recipe. Absent means none.
       * @example [
       *   "parse-as-csv :body ',' true",
       *   "drop :body"
       * ]
       */
      directives?: string[];
      /**
       * @description A front-end's own notes. Absent means none.
       * @example {
       *   "visualization": {
       *     "type": "bar"
       *   }
       * }
       */
      insights?: {
        [key: string]: unknown;
      };
    };
    ExportRequestDto: {
      /**
       * @description The recipe, one entry each.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body",
       *   "set-columns a,b,c,d"
       * ]
       */
      directives?: string[];
      /** @description A saved recipe, in place of `directives`. */
      recipe?: components["schemas"]["RecipeReference"];
      /**
       * @description The format of the file.
       * @default csv
       * @enum {string}
       */
      format?: "csv" | "tsv" | "jsonl" | "json" | "parquet" | "xlsx" | "table";
      /**
       * @description Which rows to give. Rejected ones come as JSON Lines, with reasons.
       * @default written
       * @enum {string}
       */
      rows?: "written" | "rejected";
      /**
       * @description Whether CSV text that a spreadsheet would run gets a `'` first.
       * @default true
       */
      guardFormulas?: boolean;
      /** @description Exactly the columns to write, in order. */
      columns?: string[];
    };
    SuggestionDto: {
      /**
       * @example csv
       * @enum {string}
       */
      format: "csv" | "json" | "xml" | "log" | "excel" | "avro" | "parquet" | "empty";
      /**
       * @example [
       *   "parse-as-csv :body ';' true",
       *   "drop :body",
       *   "set-type :id int"
       * ]
       */
      directives: string[];
      /** @description What running them on the whole file will say. */
      warnings: components["schemas"]["WarningDto"][];
      /**
       * @description How many rows they will reject.
       * @example 0
       */
      errorCount: number;
    };
    TraceRequestDto: {
      /**
       * @description The recipe, one entry each.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body",
       *   "set-columns a,b,c,d"
       * ]
       */
      directives?: string[];
      /** @description A saved recipe, in place of `directives`. */
      recipe?: components["schemas"]["RecipeReference"];
      /** @description Which rows to read. By default, the first 100000. */
      sampling?: components["schemas"]["SamplingDto"];
      /**
       * @description The step to show in `detail`.
       * @example 1
       */
      step?: number;
      /**
       * @description The most rows in `detail`, and the most removed ones.
       * @default 1000
       * @example 100
       */
      limit?: number;
      /**
       * @description Whether `detail` leaves out unchanged rows.
       * @default false
       */
      changedOnly?: boolean;
    };
    StepRowCountsDto: {
      /** @example 3 */
      in: number;
      /**
       * @description Extra rows, where it makes several of one.
       * @example 0
       */
      added: number;
      /** @example 2 */
      out: number;
      /** @example 1 */
      filtered: number;
      /** @example 0 */
      rejected: number;
      /**
       * @description Rows that it took as a header.
       * @example 0
       */
      skipped: number;
    };
    RenameDto: {
      /** @example body_1 */
      from: string;
      /** @example id */
      to: string;
    };
    ColumnChangesDto: {
      /**
       * @example [
       *   "city"
       * ]
       */
      added: string[];
      /**
       * @example [
       *   "body"
       * ]
       */
      removed: string[];
      renamed: components["schemas"]["RenameDto"][];
    };
    StepTraceDto: {
      /**
       * @description From 1. Comments and pragmas are no steps.
       * @example 1
       */
      step: number;
      /**
       * @description The entry in `directives`, from 1.
       * @example 1
       */
      line: number;
      /** @example trim */
      directive: string;
      /** @description `in` + `added` = `out` + `filtered` + `rejected` + `skipped`. */
      rows: components["schemas"]["StepRowCountsDto"];
      /** @description What it did to the columns of at least one row. */
      columns: components["schemas"]["ColumnChangesDto"];
      warnings: components["schemas"]["WarningDto"][];
    };
    CellDto: {
      /**
       * @description Absent for a null.
       * @example Ana
       */
      value?: string;
      /** @example String */
      type: string;
    };
    CellChangeDto: {
      /** @example name */
      column: string;
      /** @description Absent when the step added the column. */
      before?: components["schemas"]["CellDto"];
      after: components["schemas"]["CellDto"];
    };
    ChangedRowDto: {
      /**
       * @description The line of the input, from 1.
       * @example 2
       */
      line: number;
      /**
       * @description Every cell as text. Null cells are left out.
       * @example {
       *   "name": "Ana"
       * }
       */
      values: {
        [key: string]: string;
      };
      changes: components["schemas"]["CellChangeDto"][];
    };
    RemovedRowDto: {
      /**
       * @description The line of the input, from 1.
       * @example 2
       */
      line: number;
      /**
       * @description Every cell as text. Null cells are left out.
       * @example {
       *   "name": "Ana"
       * }
       */
      values: {
        [key: string]: string;
      };
      /**
       * @example rejected
       * @enum {string}
       */
      reason: "filtered" | "rejected";
      /**
       * @description Of a rejection.
       * @example 1
       */
      code?: number;
      /**
       * @description Of a rejection.
       * @example age < 0
       */
      message?: string;
    };
    StepDetailDto: {
      /** @example 1 */
      step: number;
      /**
       * @description The columns of `rows`.
       * @example [
       *   "name"
       * ]
       */
      headers: string[];
      /** @description The rows as they left the step. */
      rows: components["schemas"]["ChangedRowDto"][];
      /** @description As they reached the step. */
      removedRows: components["schemas"]["RemovedRowDto"][];
      /**
       * @description Shown or not.
       * @example 1
       */
      changedRowCount: number;
      /**
       * @description Shown or not.
       * @example 1
       */
      changedCellCount: number;
    };
    TraceFailureDto: {
      /** @example Line 3: There is no directive 'uppercse'. */
      message: string;
      /**
       * @example parse
       * @enum {string}
       */
      phase: "parse" | "execute";
      diagnostics: components["schemas"]["DiagnosticDto"][];
      /**
       * @description The input row, from 0; -1 if unknown.
       * @example -1
       */
      rowIndex: number;
      /**
       * @description The directive, from 1; -1 if unknown.
       * @example 3
       */
      directiveIndex: number;
    };
    TraceResponseDto: {
      /** @description After a failure, those before it. */
      steps: components["schemas"]["StepTraceDto"][];
      /** @description Of the step that was asked for, if it ran. */
      detail?: components["schemas"]["StepDetailDto"];
      /** @description Why the trace ends early. */
      failure?: components["schemas"]["TraceFailureDto"];
      /** @description Of all of `steps` together. */
      rowCounts: components["schemas"]["RowCountsDto"];
      /** @description Those that belong to no step. */
      warnings: components["schemas"]["WarningDto"][];
      /** @description The rows that were read. */
      sampling: components["schemas"]["SamplingReportDto"];
    };
    ProfileRequestDto: {
      /**
       * @description The recipe, one entry each.
       * @example [
       *   "parse-as-csv body ,",
       *   "drop body",
       *   "set-columns a,b,c,d"
       * ]
       */
      directives?: string[];
      /** @description A saved recipe, in place of `directives`. */
      recipe?: components["schemas"]["RecipeReference"];
      /** @description Which rows to read. By default, the first 100000. */
      sampling?: components["schemas"]["SamplingDto"];
      /**
       * @description Whether to read every row, and no sample.
       * @default false
       */
      whole?: boolean;
      /**
       * @description The most top values.
       * @default 10
       */
      topValues?: number;
      /**
       * @description The most bins in a histogram.
       * @default 20
       */
      bins?: number;
    };
    TopValueDto: {
      /**
       * @description Bytes are base64.
       * @example 31
       */
      value: string;
      /** @example 2 */
      count: number;
      /**
       * @description Whether `value` is only the first 100 characters.
       * @example true
       */
      truncated?: boolean;
    };
    RangeDto: {
      /**
       * @example number
       * @enum {string}
       */
      scale: "number" | "date" | "time" | "length";
      /**
       * @description The values that have a place on that scale.
       * @example 3
       */
      count: number;
      /** @example 31 */
      min: string;
      /** @example 47 */
      max: string;
    };
    BinDto: {
      /** @example 30 */
      from: string;
      /**
       * @description Exclusive, unless it equals `from`.
       * @example 35
       */
      to: string;
      /** @example 2 */
      count: number;
    };
    ColumnProfileDto: {
      /** @example age */
      name: string;
      /**
       * @description How many values have each type. Nulls have none.
       * @example {
       *   "String": 3
       * }
       */
      types: {
        [key: string]: number;
      };
      /** @example 0 */
      nullCount: number;
      /**
       * @description Empty texts.
       * @example 0
       */
      emptyCount: number;
      /**
       * @description Rows that lack the column.
       * @example 0
       */
      absentCount: number;
      /**
       * @description Different texts. Null is none.
       * @example 2
       */
      distinctCount: number;
      /**
       * @description Whether `distinctCount` is an estimate, and `topValues` may count too few.
       * @example false
       */
      estimated: boolean;
      /** @description Most frequent first. */
      topValues: components["schemas"]["TopValueDto"][];
      /** @description Absent when no value can be measured. */
      range?: components["schemas"]["RangeDto"];
      /** @description On the range's scale. It is always exact. */
      histogram: components["schemas"]["BinDto"][];
    };
    ProfileResponseDto: {
      /**
       * @description The rows that came out of the directives.
       * @example 3
       */
      rowCount: number;
      /**
       * @description A column with at most this many different values is counted exactly.
       * @example 100000
       */
      exactUpTo: number;
      /** @description In order of first appearance. */
      columns: components["schemas"]["ColumnProfileDto"][];
      rowCounts: components["schemas"]["RowCountsDto"];
      warnings: components["schemas"]["WarningDto"][];
      /** @description The rows that were read. Absent with `whole`. */
      sampling?: components["schemas"]["SamplingReportDto"];
    };
    ConnectionPluginDto: {
      /** @example PostgreSQL */
      name: string;
      /** @example connector */
      type: string;
      /** @example Database */
      category: string;
      artifact: components["schemas"]["ArtifactDto"];
      /**
       * @description Without secrets.
       * @example {
       *   "host": "db.example.com",
       *   "port": "5432",
       *   "database": "shop",
       *   "user": "ana"
       * }
       */
      properties: {
        [key: string]: string;
      };
    };
    ConnectionDto: {
      /** @example shop db */
      name: string;
      /** @example shop_db */
      connectionId: string;
      /** @example PostgreSQL */
      connectionType: string;
      /** @example The shop */
      description: string;
      /**
       * @description Always false.
       * @example false
       */
      preConfigured: boolean;
      /**
       * Format: int64
       * @example 1797811200000
       */
      createdTimeMillis: number;
      /**
       * Format: int64
       * @example 1797811200000
       */
      updatedTimeMillis: number;
      plugin: components["schemas"]["ConnectionPluginDto"];
    };
    PluginRequestDto: {
      /**
       * @description The connector.
       * @example PostgreSQL
       */
      name: string;
      /**
       * @description The kind of plugin.
       * @default connector
       * @enum {string}
       */
      type?: "connector";
      /**
       * @description A secret that is left out stays as stored, while the host and port do.
       * @example {
       *   "host": "db.example.com",
       *   "port": "5432",
       *   "database": "shop",
       *   "user": "ana",
       *   "password": "change-me"
       * }
       */
      properties?: {
        [key: string]: string;
      };
    };
    SaveConnectionDto: {
      /** @description The connector and its properties. */
      plugin: components["schemas"]["PluginRequestDto"];
      /**
       * @description What it is for.
       * @default
       * @example The shop
       */
      description?: string;
      /**
       * @description Whether to replace a connection whose other name gives the same id.
       * @default false
       */
      overWrite?: boolean;
    };
    ConnectorDto: {
      /** @example PostgreSQL */
      name: string;
      /** @example connector */
      type: string;
      /** @example Database */
      category: string;
      artifact: components["schemas"]["ArtifactDto"];
      /** @example A PostgreSQL database. */
      description: string;
    };
    FailureCauseDto: {
      /**
       * @example {
       *   "stageConfig": "host"
       * }
       */
      attributes: {
        [key: string]: string;
      };
    };
    ConnectionFailureDto: {
      /** @example The property 'host' is required. */
      message: string;
      /** @example Give the name of the server. */
      correctiveAction?: string;
      /** @description The property at fault, if one is. */
      causes: components["schemas"]["FailureCauseDto"][];
    };
    TestConnectionDto: {
      /** @description The connector and its properties. */
      plugin: components["schemas"]["PluginRequestDto"];
    };
    BrowseRequestDto: {
      /**
       * @description What to look into. By default, `/`.
       * @example /
       */
      path?: string;
      /**
       * @description The most entities.
       * @default 5000
       * @example 1000
       */
      limit?: number;
    };
    EntityDto: {
      /** @example people.csv */
      name: string;
      /** @example /people.csv */
      path: string;
      /**
       * @example file
       * @enum {string}
       */
      type: "directory" | "file" | "bucket" | "schema" | "table";
      /** @example false */
      canBrowse: boolean;
      /** @example true */
      canSample: boolean;
      /**
       * @description A `value` and its `type` for each of the `propertyHeaders` that it has.
       * @example {
       *   "Size": {
       *     "value": "12",
       *     "type": "SIZE_BYTES"
       *   }
       * }
       */
      properties: {
        [key: string]: {
          [key: string]: string;
        };
      };
    };
    BrowseResponseDto: {
      /**
       * @description It counts those past `limit` too.
       * @example 1
       */
      totalCount: number;
      /**
       * @example [
       *   "Size"
       * ]
       */
      propertyHeaders: string[];
      /**
       * @description Always empty, so that CDAP's front-end opens a file without asking how.
       * @example []
       */
      sampleProperties: Record<string, unknown>[];
      entities: components["schemas"]["EntityDto"][];
    };
    SampleRequestDto: {
      /**
       * @description A file, an object or a table, as browsing names it.
       * @example /people.csv
       */
      path?: string;
      /**
       * @description For a file: `format`, `delimiter`, `fileEncoding` and `skipHeader`.
       * @example {
       *   "format": "csv",
       *   "skipHeader": "true"
       * }
       */
      properties?: {
        [key: string]: string;
      };
      /**
       * @description The most rows.
       * @default 1000
       * @example 1000
       */
      limit?: number;
    };
    RelatedPluginDto: {
      /** @example File */
      name: string;
      /** @example batchsource */
      type: string;
      /**
       * @example {
       *   "path": "/data/people.csv",
       *   "format": "text"
       * }
       */
      properties: {
        [key: string]: string;
      };
      artifact: components["schemas"]["ArtifactDto"];
      /**
       * @description A record, in CDAP's dialect of Avro.
       * @example {
       *   "type": "record",
       *   "name": "record",
       *   "fields": [
       *     {
       *       "name": "body",
       *       "type": [
       *         "string",
       *         "null"
       *       ]
       *     }
       *   ]
       * }
       */
      schema?: {
        [key: string]: unknown;
      };
    };
    SourceSpecificationDto: {
      /** @description The stages that read the same data. */
      relatedPlugins: components["schemas"]["RelatedPluginDto"][];
    };
    SampleResponseDto: {
      detail: components["schemas"]["SourceSpecificationDto"];
      /**
       * @description A record, in CDAP's dialect of Avro.
       * @example {
       *   "type": "record",
       *   "name": "record",
       *   "fields": [
       *     {
       *       "name": "body",
       *       "type": [
       *         "string",
       *         "null"
       *       ]
       *     }
       *   ]
       * }
       */
      schema?: {
        [key: string]: unknown;
      };
      /**
       * @description Each row as JSON.
       * @example [
       *   "{\"body\":\"1,Ana\"}"
       * ]
       */
      sample: string[];
      /** @description What was guessed or changed. */
      warnings: components["schemas"]["WarningDto"][];
    };
    SpecificationRequestDto: {
      /**
       * @description A file, an object or a table, as browsing names it.
       * @example /people.csv
       */
      path?: string;
      /**
       * @description For a file: `format`, `delimiter`, `fileEncoding` and `skipHeader`.
       * @example {
       *   "format": "csv",
       *   "skipHeader": "true"
       * }
       */
      properties?: {
        [key: string]: string;
      };
      /**
       * @description Only the stage of this name.
       * @example File
       */
      pluginName?: string;
      /**
       * @description Only stages of this type.
       * @example batchsource
       */
      pluginType?: string;
    };
    SampleWorkspaceRequestDto: {
      /** @description What to sample. */
      sampleRequest: components["schemas"]["SampleRequestDto"];
      /**
       * @description The connection's name, or its id.
       * @example files
       */
      connection: string;
    };
    ResampleRequestDto: {
      /** @description What to sample. */
      sampleRequest: components["schemas"]["SampleRequestDto"];
    };
    ConfigDto: {
      /**
       * @description The directives that no recipe may use, under any name.
       * @example [
       *   "invoke-http"
       * ]
       */
      exclusions?: string[];
      /**
       * @description More names for directives: each alias, with the name that it stands for.
       * @example {
       *   "json-parser": "parse-as-json"
       * }
       */
      aliases?: {
        [key: string]: string;
      };
    };
    TokenDto: {
      /** @example 0 */
      ordinal: number;
      /** @example false */
      optional: boolean;
      /** @example column */
      name: string;
      /** @example COLUMN_NAME */
      type: string;
    };
    ArgumentsDto: {
      /** @example trim */
      directive: string;
      tokens: components["schemas"]["TokenDto"][];
    };
    UsageDto: {
      /** @example trim */
      directive: string;
      /** @example trim :column */
      usage: string;
      /** @example Removes white space from both ends of a text. */
      description: string;
      /**
       * @description `USER` is a plugin.
       * @example SYSTEM
       * @enum {string}
       */
      scope: "SYSTEM" | "USER";
      /**
       * @example [
       *   "text"
       * ]
       */
      categories: string[];
      arguments: components["schemas"]["ArgumentsDto"];
      /** @example false */
      excluded: boolean;
      /** @example false */
      alias: boolean;
    };
    DirectiveDto: {
      /** @example trim */
      directive: string;
      /** @example trim :column */
      usage: string;
      /** @example Removes white space from both ends of a text. */
      description: string;
      /**
       * @description `USER` is a plugin.
       * @example SYSTEM
       * @enum {string}
       */
      scope: "SYSTEM" | "USER";
      /**
       * @example [
       *   "text"
       * ]
       */
      categories: string[];
      arguments: components["schemas"]["ArgumentsDto"];
    };
    DirectiveListDto: {
      /** @example Success */
      message: string;
      /**
       * @description The number of `values`.
       * @example 1
       */
      count: number;
      values: components["schemas"]["DirectiveDto"][];
    };
    PluginDirectiveDto: {
      /** @example slugify */
      name: string;
      /** @example Turns text into lower-case words that are safe in a URL. */
      description: string;
      /** @example directive */
      type: string;
      /**
       * @description The name again: a plugin has no Java class.
       * @example slugify
       */
      class: string;
      artifact: components["schemas"]["ArtifactDto"];
    };
    PluginArtifactDto: {
      /** @example wrangler-transform */
      name: string;
      /** @example 4.10.0 */
      version: string;
      /** @example SYSTEM */
      scope: string;
      /** @example {} */
      properties: {
        [key: string]: string;
      };
    };
    ApplicationRecordDto: {
      /** @example App */
      type: string;
      /** @example people */
      name: string;
      /** @example -SNAPSHOT */
      version: string;
      /** @example Cleans the list of people */
      description: string;
      artifact: components["schemas"]["ArtifactDto"];
    };
    ProgramRecordDto: {
      /** @example Workflow */
      type: string;
      /** @example people */
      app: string;
      /** @example DataPipelineWorkflow */
      name: string;
      /** @example Runs the pipeline. */
      description: string;
    };
    PluginRecordDto: {
      /**
       * @description The stage's name.
       * @example in
       */
      id: string;
      /** @example File */
      name: string;
      /** @example batchsource */
      type: string;
    };
    ApplicationDetailDto: {
      /** @example people */
      name: string;
      /** @example -SNAPSHOT */
      appVersion: string;
      /** @example Cleans the list of people */
      description: string;
      /**
       * @description The export's `config`, as JSON text.
       * @example {"stages":[],"connections":[]}
       */
      configuration: string;
      /**
       * @description Empty.
       * @example []
       */
      datasets: Record<string, unknown>[];
      programs: components["schemas"]["ProgramRecordDto"][];
      plugins: components["schemas"]["PluginRecordDto"][];
      artifact: components["schemas"]["ArtifactDto"];
      /** @description The export's own, if it had one. */
      version?: string;
      /** @description The export's own, if it had one. */
      __ui__?: {
        [key: string]: unknown;
      };
    };
    ArtifactRequestDto: {
      /** @example cdap-data-pipeline */
      name?: string;
      /**
       * @description One version, or a range.
       * @example [6.0.0,7.0.0)
       */
      version?: string;
      /** @example SYSTEM */
      scope?: string;
    };
    PipelineExportDto: {
      /**
       * @description The name in a path wins over it.
       * @example people
       */
      name?: string;
      /** @example Cleans the list of people */
      description?: string;
      artifact?: components["schemas"]["ArtifactRequestDto"];
      /**
       * @description Its `stages` and `connections`, and perhaps `schedule` and `maxConcurrentRuns`.
       * @example {
       *   "stages": [
       *     {
       *       "name": "in",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsource",
       *         "properties": {
       *           "referenceName": "in",
       *           "path": "${dir}/people.csv"
       *         }
       *       }
       *     },
       *     {
       *       "name": "out",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsink",
       *         "properties": {
       *           "referenceName": "out",
       *           "path": "${dir}/out",
       *           "format": "json"
       *         }
       *       }
       *     }
       *   ],
       *   "connections": [
       *     {
       *       "from": "in",
       *       "to": "out"
       *     }
       *   ]
       * }
       */
      config: {
        [key: string]: unknown;
      };
    };
    CauseDto: {
      /**
       * @description Absent for the whole pipeline.
       * @example projection
       */
      stage?: string;
      /** @example keep */
      property?: string;
      input_stage?: string;
      input_field?: string;
      output_port?: string;
      output_field?: string;
      pluginType?: string;
      pluginName?: string;
      requestedArtifact?: components["schemas"]["ArtifactRequestDto"];
    };
    ValidationErrorDto: {
      /** @example Required property 'path' has no value. */
      message: string;
      causes: components["schemas"]["CauseDto"][];
    };
    ValidationFailureDto: {
      /** @example Required property 'path' has no value. */
      message: string;
      /** @example Give it one. */
      correctiveAction: string | null;
      causes: components["schemas"]["FailureCauseDto"][];
    };
    PipelineErrorDto: {
      /** @example 200 */
      status: number;
      /** @example Success */
      message: string;
      /**
       * @description Always empty.
       * @example []
       */
      values: Record<string, unknown>[];
      /** @description Every bad field of the request. */
      fields?: components["schemas"]["FieldProblemDto"][];
      /**
       * @description When a recipe failed.
       * @enum {string}
       */
      phase?: "parse" | "execute";
      diagnostics?: components["schemas"]["DiagnosticDto"][];
      /** @description The input row, from 0; -1 if unknown. */
      rowIndex?: number;
      /** @description The directive, from 1; -1 if unknown. */
      directiveIndex?: number;
      /** @description Every problem. */
      errors?: components["schemas"]["ValidationErrorDto"][];
      /** @description The same, in CDAP's form. */
      failures?: components["schemas"]["ValidationFailureDto"][];
    };
    PipelineUpdateDto: {
      artifact?: components["schemas"]["ArtifactRequestDto"];
      /**
       * @description Its `stages` and `connections`, and perhaps `schedule` and `maxConcurrentRuns`.
       * @example {
       *   "stages": [
       *     {
       *       "name": "in",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsource",
       *         "properties": {
       *           "referenceName": "in",
       *           "path": "${dir}/people.csv"
       *         }
       *       }
       *     },
       *     {
       *       "name": "out",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsink",
       *         "properties": {
       *           "referenceName": "out",
       *           "path": "${dir}/out",
       *           "format": "json"
       *         }
       *       }
       *     }
       *   ],
       *   "connections": [
       *     {
       *       "from": "in",
       *       "to": "out"
       *     }
       *   ]
       * }
       */
      config?: {
        [key: string]: unknown;
      };
    };
    CreatePipelineDto: {
      /**
       * @description It must be free.
       * @example people
       */
      name: string;
      /** @description What it is for. */
      description?: string;
      /**
       * @description Without a version, each run takes the latest. Without a recipe, the directives of the workspace are saved as one, under the pipeline's name.
       * @example {
       *   "name": "my-recipe"
       * }
       */
      recipe?: components["schemas"]["RecipeReference"];
      /**
       * @description The id of the workspace that gives the source and the schema. By default, the newest that has the directives of the recipe.
       * @example people
       */
      workspace?: string;
      /** @description A stage's `plugin`: its `name`, `type` and `properties`. By default, the workspace's data. */
      source?: {
        [key: string]: unknown;
      };
      /** @description A stage's `plugin`: its `name`, `type` and `properties`. By default, CSV in `<name>/output`. */
      sink?: {
        [key: string]: unknown;
      };
      /** @description A stage's `plugin`: its `name`, `type` and `properties`. For rejected rows. By default, JSON Lines in `<name>/errors`. */
      errorSink?: {
        [key: string]: unknown;
      };
      /** @description Of the recipe's result. By default, what it gives on the workspace. */
      schema?: {
        [key: string]: unknown;
      };
    };
    PluginChoiceDto: {
      /** @example File */
      name: string;
      /** @example batchsource */
      type: string;
      artifact?: components["schemas"]["ArtifactRequestDto"];
      /**
       * @example {
       *   "referenceName": "in",
       *   "path": "${dir}/people.csv"
       * }
       */
      properties: {
        [key: string]: string;
      };
    };
    PipelineStageDto: {
      /** @example in */
      name: string;
      plugin: components["schemas"]["PluginChoiceDto"];
    };
    InputSchemaDto: {
      /** @example source */
      stage: string;
      /**
       * @example {
       *   "type": "record",
       *   "name": "record",
       *   "fields": [
       *     {
       *       "name": "body",
       *       "type": [
       *         "string",
       *         "null"
       *       ]
       *     }
       *   ]
       * }
       */
      schema: {
        [key: string]: unknown;
      };
    };
    StageValidationRequestDto: {
      stage: components["schemas"]["PipelineStageDto"];
      inputSchemas?: components["schemas"]["InputSchemaDto"][];
      /** @example false */
      resolveMacrosFromPreferences?: boolean;
    };
    StageSpecDto: {
      /** @example in */
      name: string;
      /** @description No macro in its properties is expanded. */
      plugin: components["schemas"]["PluginChoiceDto"];
      /**
       * @description By the name of the stage before.
       * @example {}
       */
      inputSchemas: {
        [key: string]: unknown;
      };
      /**
       * @description Null while it waits for the run.
       * @example {
       *   "type": "record",
       *   "name": "record",
       *   "fields": [
       *     {
       *       "name": "body",
       *       "type": [
       *         "string",
       *         "null"
       *       ]
       *     }
       *   ]
       * }
       */
      outputSchema: {
        [key: string]: unknown;
      } | null;
      /**
       * @example {
       *   "type": "record",
       *   "name": "record",
       *   "fields": [
       *     {
       *       "name": "body",
       *       "type": [
       *         "string",
       *         "null"
       *       ]
       *     }
       *   ]
       * }
       */
      errorSchema: {
        [key: string]: unknown;
      } | null;
    };
    StageValidationDto: {
      /** @description Every problem. */
      errors: components["schemas"]["ValidationErrorDto"][];
      /** @description The same, in CDAP's form, with cures. */
      failures: components["schemas"]["ValidationFailureDto"][];
      /** @description Null unless it is valid. */
      spec: components["schemas"]["StageSpecDto"] | null;
    };
    PipelineValidationDto: {
      /** @description Every problem. */
      errors: components["schemas"]["ValidationErrorDto"][];
      /** @description The same, in CDAP's form, with cures. */
      failures: components["schemas"]["ValidationFailureDto"][];
      /** @description Those whose plugins were found. */
      stages: components["schemas"]["StageSpecDto"][];
    };
    DraftDto: {
      /** @example first-try */
      id: string;
      /** @example people */
      name: string;
      /** @example Not finished yet */
      description: string;
      artifact: components["schemas"]["ArtifactRequestDto"];
      /**
       * @description Its `stages` and `connections`, and perhaps `schedule` and `maxConcurrentRuns`.
       * @example {
       *   "stages": [
       *     {
       *       "name": "in",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsource",
       *         "properties": {
       *           "referenceName": "in",
       *           "path": "${dir}/people.csv"
       *         }
       *       }
       *     },
       *     {
       *       "name": "out",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsink",
       *         "properties": {
       *           "referenceName": "out",
       *           "path": "${dir}/out",
       *           "format": "json"
       *         }
       *       }
       *     }
       *   ],
       *   "connections": [
       *     {
       *       "from": "in",
       *       "to": "out"
       *     }
       *   ]
       * }
       */
      config?: {
        [key: string]: unknown;
      };
      /**
       * Format: int64
       * @example 1797811200000
       */
      createdTimeMillis: number;
      /**
       * Format: int64
       * @example 1797811200000
       */
      updatedTimeMillis: number;
    };
    DraftArtifactDto: {
      /**
       * @description Its name.
       * @example cdap-data-pipeline
       */
      name?: string;
      /**
       * @description One version, or a range.
       * @example 6.10.0
       */
      version?: string;
      /**
       * @description Its scope.
       * @example SYSTEM
       */
      scope?: string;
    };
    SaveDraftDto: {
      /**
       * @description The pipeline's name.
       * @example people
       */
      name?: string;
      /**
       * @description What it is for.
       * @example Not finished yet
       */
      description?: string;
      /** @description By default, the installed one. */
      artifact?: components["schemas"]["DraftArtifactDto"];
      /**
       * @description It need not be valid.
       * @example {
       *   "stages": []
       * }
       */
      config?: {
        [key: string]: unknown;
      };
    };
    PreviewOptionsDto: {
      /**
       * @example {
       *   "dir": "incoming"
       * }
       */
      runtimeArgs?: {
        [key: string]: string;
      };
      /**
       * @description In minutes.
       * @example 2
       */
      timeout?: number;
    };
    PreviewRequestDto: {
      /**
       * @description The name in a path wins over it.
       * @example people
       */
      name?: string;
      /** @example Cleans the list of people */
      description?: string;
      artifact?: components["schemas"]["ArtifactRequestDto"];
      /**
       * @description Its `stages` and `connections`, and perhaps `schedule` and `maxConcurrentRuns`.
       * @example {
       *   "stages": [
       *     {
       *       "name": "in",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsource",
       *         "properties": {
       *           "referenceName": "in",
       *           "path": "${dir}/people.csv"
       *         }
       *       }
       *     },
       *     {
       *       "name": "out",
       *       "plugin": {
       *         "name": "File",
       *         "type": "batchsink",
       *         "properties": {
       *           "referenceName": "out",
       *           "path": "${dir}/out",
       *           "format": "json"
       *         }
       *       }
       *     }
       *   ],
       *   "connections": [
       *     {
       *       "from": "in",
       *       "to": "out"
       *     }
       *   ]
       * }
       */
      config: {
        [key: string]: unknown;
      };
      preview?: components["schemas"]["PreviewOptionsDto"];
    };
    PreviewIdDto: {
      /**
       * @description The preview's id.
       * @example 7d0e4f0a-31b5-4f6e-8c57-52a9d1c0be44
       */
      application: string;
      /** @example -SNAPSHOT */
      version: string;
      /** @example default */
      namespace: string;
      /** @example APPLICATION */
      entity: string;
    };
    PreviewFailureDto: {
      /** @example Stage 'in': Argument 'dir' is not defined. */
      message: string;
    };
    PreviewStatusDto: {
      /**
       * @example COMPLETED
       * @enum {string}
       */
      status: "RUNNING" | "COMPLETED" | "RUN_FAILED" | "KILLED" | "KILLED_BY_TIMER" | "KILLED_BY_EXCEEDING_MEMORY_LIMIT";
      /** @description Why it did not complete. */
      throwable?: components["schemas"]["PreviewFailureDto"];
      /**
       * Format: int64
       * @example 1797811200000
       */
      submitTime: number;
      /**
       * Format: int64
       * @example 1797811200000
       */
      startTime: number;
      /**
       * Format: int64
       * @example 1797811200000
       */
      endTime?: number;
    };
    PreviewRecordDto: {
      /**
       * @example {
       *   "type": "record",
       *   "name": "record",
       *   "fields": [
       *     {
       *       "name": "body",
       *       "type": [
       *         "string",
       *         "null"
       *       ]
       *     }
       *   ]
       * }
       */
      schema: {
        [key: string]: unknown;
      } | null;
      /**
       * @description Each is text or null.
       * @example {
       *   "body": "1,Ana"
       * }
       */
      fields: {
        [key: string]: unknown;
      };
    };
    PreviewErrorDto: {
      /** @description As it came to the stage. */
      record: components["schemas"]["PreviewRecordDto"];
      /** @example age < 0 */
      errorMessage: string;
      /** @example 1 */
      errorCode: number;
      /** @example prep */
      stageName: string;
    };
    TracerDto: {
      /** @description Absent for a source. */
      "records.in"?: components["schemas"]["PreviewRecordDto"][];
      /** @description Absent for a sink. */
      "records.out"?: components["schemas"]["PreviewRecordDto"][];
      /** @description Absent if there are none. */
      "records.error"?: components["schemas"]["PreviewErrorDto"][];
    };
    TracersRequestDto: {
      /**
       * @description The names of stages.
       * @example [
       *   "prep"
       * ]
       */
      tracers: string[];
    };
    LogEventDto: {
      /** @description A line of text, or with `format=json` its parts. */
      log: components["schemas"]["LogDataDto"] | string;
      /** @example 17.1797811200000 */
      offset: string;
    };
    LogDataDto: {
      /**
       * Format: int64
       * @example 1797811200000
       */
      timestamp?: number;
      /**
       * @example INFO
       * @enum {string}
       */
      logLevel?: "TRACE" | "DEBUG" | "INFO" | "WARN" | "ERROR";
      /** @example main */
      threadName?: string;
      /** @example DataPipelineWorkflow */
      className?: string;
      /** @example DataPipelineWorkflow */
      simpleClassName?: string;
      /**
       * @description Always 0.
       * @example 0
       */
      lineNumber?: number;
      /** @example The run has started. */
      message?: string;
      /**
       * @description Always empty.
       * @example
       */
      stackTrace?: string;
      /**
       * @description The stage, or else the workflow.
       * @example prep
       */
      loggerName?: string;
      /**
       * @example {
       *   "runId": "0b0c7a52-6f0e-4c53-9d1b-3f1f6a7d2e10",
       *   "stage": "prep"
       * }
       */
      mdc?: {
        [key: string]: string;
      };
    };
    ProgramStartDto: {
      /** @example people */
      appId: string;
      /** @example Workflow */
      programType: string;
      /** @example DataPipelineWorkflow */
      programId: string;
      /**
       * @example {
       *   "dir": "incoming"
       * }
       */
      runtimeargs?: {
        [key: string]: string;
      };
    };
    ProgramStartResultDto: {
      /** @example people */
      appId: string;
      /** @example Workflow */
      programType: string;
      /** @example DataPipelineWorkflow */
      programId: string;
      /**
       * @example {
       *   "dir": "incoming"
       * }
       */
      runtimeargs?: {
        [key: string]: string;
      };
      /** @example 200 */
      statusCode: number;
      /** @example 0b0c7a52-6f0e-4c53-9d1b-3f1f6a7d2e10 */
      runId?: string;
      /** @description Why it was not started. */
      error?: string;
    };
    ProgramStatusDto: {
      /**
       * @example STOPPED
       * @enum {string}
       */
      status: "STOPPED" | "STARTING" | "RUNNING";
    };
    RunPropertiesDto: {
      /**
       * @description With the preferences, as JSON text.
       * @example {"dir":"incoming"}
       */
      runtimeArgs: string;
    };
    StageCountsDto: {
      /**
       * Format: int64
       * @description For a source, those that it read.
       * @example 3
       */
      in: number;
      /**
       * Format: int64
       * @description Made by turning one record into several.
       * @example 0
       */
      added: number;
      /**
       * Format: int64
       * @description For a sink, those that it wrote.
       * @example 2
       */
      out: number;
      /**
       * Format: int64
       * @example 0
       */
      filtered: number;
      /**
       * Format: int64
       * @example 1
       */
      error: number;
    };
    StageCounterDto: {
      /** @example precondition.filtered */
      name: string;
      /**
       * Format: int64
       * @example 1
       */
      count: number;
    };
    RunStageDto: {
      /** @example prep */
      name: string;
      records: components["schemas"]["StageCountsDto"];
      /** @description Empty until the run has ended. */
      counters: components["schemas"]["StageCounterDto"][];
      /** @description Empty until the run has ended. */
      warnings: components["schemas"]["WarningDto"][];
    };
    UsedRecipeDto: {
      /** @example prep */
      stage: string;
      /** @example my-recipe */
      name: string;
      /** @example 1 */
      version: number;
    };
    RunOutputDto: {
      /** @example out */
      stage: string;
      /** @example /var/lib/drover/files/people/output/part-00000.csv */
      path: string;
    };
    RunFailureDto: {
      /** @description The stage, the input line, the cause and the cure. */
      message: string;
      /** @enum {string} */
      phase?: "deploy" | "configure" | "execute";
      stage?: string;
      file?: string;
      /** @description Of the input, from 1. */
      line?: number;
    };
    RunDto: {
      /** @example 0b0c7a52-6f0e-4c53-9d1b-3f1f6a7d2e10 */
      runid: string;
      /**
       * Format: int64
       * @description When it was asked for, in seconds since 1970.
       * @example 1797811200
       */
      starting: number;
      /**
       * Format: int64
       * @example 1797811200
       */
      start?: number;
      /**
       * Format: int64
       * @example 1797811200
       */
      end?: number;
      /**
       * @example COMPLETED
       * @enum {string}
       */
      status: "PENDING" | "STARTING" | "RUNNING" | "STOPPING" | "COMPLETED" | "FAILED" | "KILLED" | "REJECTED";
      properties: components["schemas"]["RunPropertiesDto"];
      /**
       * @description Whose privileges it has.
       * @example ana
       */
      startedBy?: string;
      /** @description The schedule that fired it. */
      schedule?: string;
      /**
       * @description How often a worker has taken it.
       * @example 1
       */
      attempts: number;
      /**
       * @description The share of its input that is read, if known.
       * @example 1
       */
      progress?: number;
      stages: components["schemas"]["RunStageDto"][];
      /** @description The versions of saved recipes that it uses. */
      recipes: components["schemas"]["UsedRecipeDto"][];
      /** @description The files that it has written. */
      outputs: components["schemas"]["RunOutputDto"][];
      /**
       * Format: int64
       * @description Error records that no stage took.
       * @example 0
       */
      droppedErrors?: number;
      /** @description Why it did not complete. */
      failure?: components["schemas"]["RunFailureDto"];
    };
    ScheduledProgramDto: {
      /**
       * @description A pipeline has only this one.
       * @example DataPipelineWorkflow
       */
      programName: string;
      /**
       * @description Its type.
       * @example WORKFLOW
       */
      programType: string;
    };
    TriggerDto: {
      /**
       * @description The only kind.
       * @example TIME
       */
      type: string;
      /**
       * @description Minute, hour, day, month and weekday, in UTC. Seconds may come first.
       * @example 0 * * * *
       */
      cronExpression: string;
    };
    ConstraintDto: {
      /**
       * @description The only kind.
       * @example CONCURRENCY
       */
      type: string;
      /**
       * @description It fires only while there are fewer runs.
       * @example 1
       */
      maxConcurrency: number;
      /**
       * @description Whether to wait for that, and not skip the time.
       * @default false
       */
      waitUntilMet?: boolean;
    };
    ScheduleDto: {
      /**
       * @example SUSPENDED
       * @enum {string}
       */
      status: "SCHEDULED" | "SUSPENDED";
      /** @example dataPipelineSchedule */
      name: string;
      /** @example Every hour */
      description: string;
      program: components["schemas"]["ScheduledProgramDto"];
      /** @example {} */
      properties: {
        [key: string]: string;
      };
      trigger: components["schemas"]["TriggerDto"];
      constraints: components["schemas"]["ConstraintDto"][];
      /**
       * Format: int64
       * @example 86400000
       */
      timeoutMillis: number;
      /**
       * @description Whose privileges its runs have.
       * @example ana
       */
      enabledBy?: string;
    };
    NextRunTimeDto: {
      /**
       * @description The schedule's name.
       * @example dataPipelineSchedule
       */
      id: string;
      /**
       * Format: int64
       * @example 1797811200000
       */
      time: number;
    };
    ScheduleStatusDto: {
      /**
       * @example SUSPENDED
       * @enum {string}
       */
      status: "SCHEDULED" | "SUSPENDED";
    };
    SaveScheduleDto: {
      /** @description It must be the name in the path. */
      name?: string;
      /**
       * @description What it is for.
       * @example Every hour
       */
      description?: string;
      /** @description What it starts. */
      program?: components["schemas"]["ScheduledProgramDto"];
      /**
       * @description Arguments for its runs.
       * @example {}
       */
      properties?: {
        [key: string]: string;
      };
      /**
       * @description When it fires. A new schedule needs one.
       * @example {
       *   "type": "TIME",
       *   "cronExpression": "0 * * * *"
       * }
       */
      trigger?: components["schemas"]["TriggerDto"];
      constraints?: components["schemas"]["ConstraintDto"][];
      /**
       * @description How long a time waits for its constraints.
       * @default 86400000
       */
      timeoutMillis?: number;
    };
    HubDto: {
      /**
       * @description Its `marketHost`.
       * @example https://hub.example.com/v2
       */
      url: string;
      /**
       * @description From `metadata.json`, or else its host.
       * @example Team hub
       */
      name: string;
      /** @example false */
      isDefault: boolean;
      /** @example true */
      checksSignatures: boolean;
      /**
       * @description Present when the hub is down, or is set up wrongly.
       * @example The hub has no packages.json.
       */
      error?: string;
    };
    LicenseInfoDto: {
      /** @example Apache-2.0 */
      name: string;
      /** @example https://example.com/license */
      url: string;
    };
    HubPackageDto: {
      /** @example web-logs */
      name: string;
      /** @example 1.0.0 */
      version: string;
      /** @example Web server logs */
      label: string;
      /** @example Turns an access log into a table. */
      description: string;
      /** @example Drover */
      author: string;
      /** @example Drover */
      org: string;
      /**
       * @description Seconds since 1970.
       * @example 1797811200
       */
      created: number;
      /**
       * @example [
       *   "recipe"
       * ]
       */
      categories: string[];
      /** @example [6.0.0,7.0.0) */
      cdapVersion?: string;
      /** @example false */
      beta: boolean;
      /** @example false */
      paid: boolean;
      /** @example https://example.com/buy */
      paidLink?: string;
      /** @example Apache-2.0 */
      license?: string;
      licenseInfo?: components["schemas"]["LicenseInfoDto"];
      /**
       * @example [
       *   "The first release."
       * ]
       */
      changelog?: string[];
    };
    HubArgumentDto: {
      /** @example name */
      name: string;
      /**
       * @description Its value, as JSON text.
       * @example "web-logs"
       */
      json: string;
      /**
       * @description Whether an install may give another value.
       * @example true
       */
      canModify: boolean;
    };
    HubActionDto: {
      /** @example create_recipe */
      type: string;
      /** @example Save the recipe */
      label: string;
      arguments: components["schemas"]["HubArgumentDto"][];
    };
    HubLicenseDto: {
      /** @example web-logs */
      package: string;
      /** @example 1.0.0 */
      version: string;
      /** @example Use it as you like. */
      text: string;
    };
    HubPackageDetailDto: {
      /** @example web-logs */
      name: string;
      /** @example 1.0.0 */
      version: string;
      /** @example Web server logs */
      label: string;
      /** @example Turns an access log into a table. */
      description: string;
      /** @example Drover */
      author: string;
      /** @example Drover */
      org: string;
      /**
       * @description Seconds since 1970.
       * @example 1797811200
       */
      created: number;
      /**
       * @example [
       *   "recipe"
       * ]
       */
      categories: string[];
      /** @example [6.0.0,7.0.0) */
      cdapVersion?: string;
      /** @example false */
      beta: boolean;
      /** @example false */
      paid: boolean;
      /** @example https://example.com/buy */
      paidLink?: string;
      /** @example Apache-2.0 */
      license?: string;
      licenseInfo?: components["schemas"]["LicenseInfoDto"];
      /**
       * @example [
       *   "The first release."
       * ]
       */
      changelog?: string[];
      actions: components["schemas"]["HubActionDto"][];
      /** @description What `acceptLicense` accepts: its own terms, and those of what it installs. */
      licenses: components["schemas"]["HubLicenseDto"][];
    };
    InstallDto: {
      /**
       * @description The package's name.
       * @example web-logs
       */
      name: string;
      /** @description By default, the newest that is compatible. */
      version?: string;
      /**
       * @description A hub's `url`, exactly as the list of hubs gives it. By default, the first.
       * @example built-in
       */
      marketHost?: string;
      /**
       * @description Accepts the licenses of the package, and of those that it installs.
       * @default false
       */
      acceptLicense?: boolean;
      /**
       * @description Values for arguments that have `canModify`. `name` reaches every action with such an argument, and `2.name` only the second action.
       * @example {
       *   "name": "my-logs"
       * }
       */
      arguments?: {
        [key: string]: unknown;
      };
    };
    InstalledEntityDto: {
      /**
       * @example recipe
       * @enum {string}
       */
      type: "recipe" | "workspace" | "pipeline" | "draft" | "artifact" | "dataset" | "stream";
      /**
       * @description What its routes know it by.
       * @example web-logs
       */
      id: string;
    };
    StepReportDto: {
      /**
       * @example done
       * @enum {string}
       */
      status: "done" | "skipped" | "unsupported" | "failed";
      /** @example Saved the recipe 'web-logs'. */
      message: string;
      /** @description What it made, or found there. */
      entities: components["schemas"]["InstalledEntityDto"][];
      /**
       * @description The `steps` of an `informational` action.
       * @example [
       *   "Upload your own log."
       * ]
       */
      instructions?: string[];
      /**
       * @description The package that has the action.
       * @example web-logs
       */
      package: string;
      /** @example 1.0.0 */
      version: string;
      /** @example create_recipe */
      type: string;
      /** @example Save the recipe */
      label: string;
    };
    InstallReportDto: {
      /** @example web-logs */
      name: string;
      /** @example 1.0.0 */
      version: string;
      /**
       * @description `partial` when a step is unsupported, and none failed.
       * @example complete
       * @enum {string}
       */
      outcome: "complete" | "partial" | "failed";
      /** @description In the order in which they were taken. */
      steps: components["schemas"]["StepReportDto"][];
    };
    InfoDto: {
      /** @example 4.10.0 */
      "core.version": string;
      /**
       * @description That of `wrangler-transform`.
       * @example 4.10.0
       */
      "plugin.version": string;
      /** @example Drover, which runs recipes of CDAP Wrangler directives */
      "project.description": string;
      /**
       * @description Drover's own version.
       * @example 0.1.0
       */
      "build.number": string;
      /** @example POST */
      "marshalling.method": string;
      /** @example 1.0 */
      "request.serialization.version": string;
    };
    VersionDto: {
      /**
       * @description The CDAP release whose protocol is spoken.
       * @example 6.10.0
       */
      version: string;
    };
    SystemServiceDto: {
      /** @example database */
      name: string;
      /** @example PostgreSQL, which stores everything. */
      description: string;
      /**
       * @example OK
       * @enum {string}
       */
      status: "OK" | "NOTOK";
    };
    SystemApplicationDto: {
      /** @example dataprep */
      name: string;
      artifact: components["schemas"]["ArtifactDto"];
      /**
       * @description JSON, as text.
       * @example {}
       */
      configuration: string;
    };
    ServiceStatusDto: {
      /** @example RUNNING */
      status: string;
    };
    PluginPropertyDto: {
      /** @example path */
      name: string;
      /** @example A file, a folder or a glob. */
      description: string;
      /**
       * @description Every value is written as text all the same.
       * @example string
       */
      type: string;
      /** @example true */
      required: boolean;
      /** @example true */
      macroSupported: boolean;
    };
    PluginDetailDto: {
      /** @example File */
      name: string;
      /** @example batchsource */
      type: string;
      /** @example Reads records from files. */
      description: string;
      /** @example drover.batchsource.File */
      className: string;
      artifact: components["schemas"]["ArtifactDto"];
      properties: {
        [key: string]: components["schemas"]["PluginPropertyDto"];
      };
    };
    ArtifactClassesDto: {
      plugins: components["schemas"]["PluginDetailDto"][];
    };
    ArtifactDetailDto: {
      /** @example wrangler-transform */
      name: string;
      /** @example 4.10.0 */
      version: string;
      /** @example SYSTEM */
      scope: string;
      classes: components["schemas"]["ArtifactClassesDto"];
      /** @example {} */
      properties: {
        [key: string]: string;
      };
      /**
       * @description What it was declared to extend.
       * @example []
       */
      parents: string[];
    };
    PluginSummaryDto: {
      /** @example File */
      name: string;
      /** @example batchsource */
      type: string;
      /** @example Reads records from files. */
      description: string;
      /** @example drover.batchsource.File */
      className: string;
      artifact: components["schemas"]["ArtifactDto"];
    };
    TimeRangeDto: {
      /**
       * @description Epoch seconds, or `now` with terms such as `-5d-12h`. It is included.
       * @example now-1h
       */
      start?: string | number;
      /**
       * @description As `start`. With neither of the two, the answer is the total.
       * @example now
       */
      end?: string | number;
      /** @description The number of intervals. With both ends, the most points to give: the latest. */
      count?: string | number;
      /**
       * @description `1s`, `1m`, `1h` or `auto`. The default is `auto` with both ends, else `1s`.
       * @example 1m
       */
      resolution?: string | number;
      /** @description `true` gives the total. `sum` and `latest` fold the points into `count` groups. */
      aggregate?: string | number;
      /** @description `step` or `linear` fills the gaps between points. */
      interpolate?: string | number;
      /** @description In seconds. A wider gap is filled with 0. */
      maxInterpolateGap?: string | number;
    };
    MetricQueryDto: {
      /**
       * @description The context. The value `*` matches any.
       * @example {
       *   "namespace": "default"
       * }
       */
      tags?: {
        [key: string]: string;
      };
      /**
       * @description At least one name.
       * @example [
       *   "user.prep.records.out"
       * ]
       */
      metrics: string[];
      /**
       * @description Tags whose values each get a series.
       * @example [
       *   "app"
       * ]
       */
      groupBy?: string[];
      /** @description Absent or empty for the total. */
      timeRange?: components["schemas"]["TimeRangeDto"];
    };
    MetricPointDto: {
      /**
       * Format: int64
       * @description Its interval's start.
       * @example 1699999980
       */
      time: number;
      /**
       * Format: int64
       * @example 40
       */
      value: number;
    };
    MetricSeriesDto: {
      /** @example user.prep.records.out */
      metricName: string;
      /**
       * @example {
       *   "app": "people"
       * }
       */
      grouping: {
        [key: string]: string;
      };
      /** @description The intervals that have a value, in order. */
      data: components["schemas"]["MetricPointDto"][];
    };
    MetricResultDto: {
      /**
       * Format: int64
       * @example 1700000000
       */
      startTime: number;
      /**
       * Format: int64
       * @example 1700000120
       */
      endTime: number;
      series: components["schemas"]["MetricSeriesDto"][];
      /**
       * @description A total has `2147483647s`.
       * @example 60s
       */
      resolution: string;
    };
    MetricTagDto: {
      /** @example app */
      name: string;
      /** @example people */
      value: string;
    };
    DirectiveExampleDto: {
      /** @example rename */
      directive: string;
      /** @example renames a column */
      title: string;
      /**
       * @example [
       *   "rename :qty :quantity"
       * ]
       */
      directives: string[];
    };
    FunctionDto: {
      /**
       * @description As an expression calls it.
       * @example math:abs
       */
      name: string;
      /** @example The number without its sign. */
      description: string;
      /**
       * @example [
       *   "math:abs(x: double): double"
       * ]
       */
      signatures: string[];
      /**
       * @example [
       *   "math:abs(-2.5)"
       * ]
       */
      examples: string[];
    };
    ReferenceDto: {
      /** @description Of the built-in directives. */
      examples: components["schemas"]["DirectiveExampleDto"][];
      functions: components["schemas"]["FunctionDto"][];
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}

export type $defs = Record<string, never>;

export type external = Record<string, never>;

export interface operations {

  /** Trades credentials for a token, which lasts a day by default. */
  getToken: {
    responses: {
      /** @description Send it as `Authorization: Bearer <token>`. */
      200: {
        content: {
          "application/json": components["schemas"]["AccessTokenDto"];
        };
      };
      /** @description The request has more than one Authorization header. */
      400: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The name or the password is wrong. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Too many logins have failed. `Retry-After` has the wait. */
      429: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** The same, for a token that lasts a week by default. */
  getExtendedToken: {
    responses: {
      /** @description Send it as `Authorization: Bearer <token>`. */
      200: {
        content: {
          "application/json": components["schemas"]["AccessTokenDto"];
        };
      };
      /** @description The request has more than one Authorization header. */
      400: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The name or the password is wrong. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Too many logins have failed. `Retry-After` has the wait. */
      429: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Tells whom the token names. 401 asks for a login, and 403 for a first grant. */
  getCaller: {
    responses: {
      /** @description The caller. */
      200: {
        content: {
          "application/json": components["schemas"]["CallerDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Grants actions on an entity, which need not exist yet. */
  grant: {
    requestBody: {
      content: {
        /**
         * @example {
         *   "authorizable": "namespace:default",
         *   "actions": [
         *     "READ"
         *   ]
         * }
         */
        "application/json": components["schemas"]["PrivilegeChangeDto"];
      };
    };
    responses: {
      /** @description They hold from now on. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Revokes what was granted on exactly this entity or pattern. */
  revoke: {
    requestBody: {
      content: {
        /**
         * @example {
         *   "authorizable": "namespace:default",
         *   "actions": [
         *     "READ"
         *   ]
         * }
         */
        "application/json": components["schemas"]["PrivilegeChangeDto"];
      };
    };
    responses: {
      /** @description They are gone, on every server. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists what was granted to a principal and to its roles. */
  listPrivileges: {
    parameters: {
      path: {
        /** @description In any case. */
        type: "user" | "group" | "role";
        /** @description The principal's name. */
        name: string;
      };
    };
    responses: {
      /** @description One for each entity and action. */
      200: {
        content: {
          "application/json": components["schemas"]["PrivilegeDto"][];
        };
      };
      /** @description The request is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists every role. */
  listAllRoles: {
    responses: {
      /** @description The roles, by name. */
      200: {
        content: {
          "application/json": components["schemas"]["RoleDto"][];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Creates a role. */
  createRole: {
    parameters: {
      path: {
        /** @description The role's name. */
        role: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a role and what was granted to it. */
  dropRole: {
    parameters: {
      path: {
        /** @description The role's name. */
        role: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the roles that a user or group was given. */
  listRoles: {
    parameters: {
      path: {
        /** @description In any case. */
        type: "user" | "group" | "role";
        /** @description The principal's name. */
        name: string;
      };
    };
    responses: {
      /** @description The roles, by name. */
      200: {
        content: {
          "application/json": components["schemas"]["RoleDto"][];
        };
      };
      /** @description The request is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a role to a user or group. */
  addRoleToPrincipal: {
    parameters: {
      path: {
        /** @description In any case. */
        type: "user" | "group" | "role";
        /** @description The principal's name. */
        name: string;
        /** @description The role's name. */
        role: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Takes a role from a user or group. */
  removeRoleFromPrincipal: {
    parameters: {
      path: {
        /** @description In any case. */
        type: "user" | "group" | "role";
        /** @description The principal's name. */
        name: string;
        /** @description The role's name. */
        role: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is off, or the authorizer in use does not do this. */
      501: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says what the caller may do with an entity. */
  listOwnActions: {
    parameters: {
      query?: {
        /** @description The text form, without wildcards. It need not exist. */
        entity?: string;
      };
    };
    responses: {
      /** @description The actions, from every grant that reaches it. All four while authentication is off. */
      200: {
        content: {
          "application/json": ("READ" | "WRITE" | "EXECUTE" | "ADMIN")[];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the secrets that the caller may read, without their values. */
  listSecrets: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description Their metadata, in order of name. */
      200: {
        content: {
          "application/json": components["schemas"]["SecretMetadataDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a secret's value. */
  getSecret: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The secret's name. */
        name: string;
      };
    };
    responses: {
      /** @description The bare value. */
      200: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Creates or replaces a secret. */
  putSecret: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The secret's name. */
        name: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "data": "change-me",
         *   "description": "The shop",
         *   "properties": {
         *     "owner": "sales"
         *   }
         * }
         */
        "application/json": components["schemas"]["PutSecretDto"];
      };
    };
    responses: {
      /** @description It is stored. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a secret, and the grants on it. */
  deleteSecret: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The secret's name. */
        name: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Describes a secret, without its value. */
  getSecretMetadata: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The secret's name. */
        name: string;
      };
    };
    responses: {
      /** @description Its metadata. */
      200: {
        content: {
          "application/json": components["schemas"]["SecretMetadataDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the namespaces in which the caller holds a privilege. */
  listNamespaces: {
    responses: {
      /** @description All but `system`, by name. */
      200: {
        content: {
          "application/json": components["schemas"]["NamespaceDto"][];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a namespace. */
  getNamespace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The namespace. */
      200: {
        content: {
          "application/json": components["schemas"]["NamespaceDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Creates a namespace, or changes its description. */
  createNamespace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody?: {
      content: {
        /**
         * @example {
         *   "description": "The sales team"
         * }
         */
        "application/json": components["schemas"]["PutNamespaceDto"];
      };
    };
    responses: {
      /** @description It is there. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a namespace and all that it holds. */
  deleteNamespace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description It is gone; `default` is only emptied. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Runs a recipe on a sample of the workspace that the request names. */
  execute: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "version": "1.0",
         *   "recipe": {
         *     "directives": [
         *       "parse-as-csv body ,",
         *       "drop body",
         *       "set-columns a,b,c,d"
         *     ],
         *     "name": "my-recipe"
         *   },
         *   "workspace": {
         *     "name": "body"
         *   }
         * }
         */
        "application/json": components["schemas"]["NamedExecuteRequestDto"];
      };
    };
    responses: {
      /** @description The rows that came out. */
      200: {
        content: {
          "application/json": components["schemas"]["ExecuteResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Runs the directives of the query, and stores nothing. */
  executeByQuery: {
    parameters: {
      query?: {
        /** @description The recipe: give the parameter once for each entry. */
        directive?: string[];
        /** @description The most rows to read. A CSV header is one. */
        limit?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The rows that came out. */
      200: {
        content: {
          "application/json": components["schemas"]["ExecuteByQueryResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Runs a recipe on a sample of a workspace. */
  executeOnWorkspace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "version": "1.0",
         *   "recipe": {
         *     "directives": [
         *       "parse-as-csv body ,",
         *       "drop body",
         *       "set-columns a,b,c,d"
         *     ],
         *     "name": "my-recipe"
         *   }
         * }
         */
        "application/json": components["schemas"]["ExecuteRequestDto"];
      };
    };
    responses: {
      /** @description The rows that came out. */
      200: {
        content: {
          "application/json": components["schemas"]["ExecuteResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Runs directives on a workspace, and stores them there. */
  executeV2: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body",
         *     "set-columns a,b,c,d"
         *   ],
         *   "limit": 1000,
         *   "summary": true
         * }
         */
        "application/json": components["schemas"]["ExecuteV2RequestDto"];
      };
    };
    responses: {
      /** @description The rows that came out. */
      200: {
        content: {
          "application/json": components["schemas"]["ExecuteV2ResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Runs directives and then a saved recipe's, and stores both. */
  applyRecipe: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
        /** @description A saved recipe's id. */
        recipeId: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body",
         *     "set-columns a,b,c,d"
         *   ],
         *   "limit": 1000,
         *   "summary": true
         * }
         */
        "application/json": components["schemas"]["ExecuteV2RequestDto"];
      };
    };
    responses: {
      /** @description The rows that came out. */
      200: {
        content: {
          "application/json": components["schemas"]["ExecuteV2ResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the pipeline stages that do what a workspace does. */
  getSpecification: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The stages. */
      200: {
        content: {
          "application/json": components["schemas"]["SpecificationDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Summarizes the columns that the directives of the query give. */
  summarizeByQuery: {
    parameters: {
      query?: {
        /** @description The recipe: give the parameter once for each entry. */
        directive?: string[];
        /** @description The most rows to read. A CSV header is one. */
        limit?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The summary. */
      200: {
        content: {
          "application/json": components["schemas"]["SummaryByQueryResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Summarizes the columns that a recipe gives on a sample. */
  summarize: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "version": "1.0",
         *   "recipe": {
         *     "directives": [
         *       "parse-as-csv body ,",
         *       "drop body",
         *       "set-columns a,b,c,d"
         *     ],
         *     "name": "my-recipe"
         *   }
         * }
         */
        "application/json": components["schemas"]["ExecuteRequestDto"];
      };
    };
    responses: {
      /** @description The summary. */
      200: {
        content: {
          "application/json": components["schemas"]["SummaryResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the schema of what the directives of the query give. */
  inferSchemaByQuery: {
    parameters: {
      query?: {
        /** @description The recipe: give the parameter once for each entry. */
        directive?: string[];
        /** @description The most rows to read. A CSV header is one. */
        limit?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The fields. */
      200: {
        content: {
          "application/json": components["schemas"]["SchemaFieldDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the schema of what a recipe gives on a sample. */
  inferSchema: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "version": "1.0",
         *   "recipe": {
         *     "directives": [
         *       "parse-as-csv body ,",
         *       "drop body",
         *       "set-columns a,b,c,d"
         *     ],
         *     "name": "my-recipe"
         *   }
         * }
         */
        "application/json": components["schemas"]["ExecuteRequestDto"];
      };
    };
    responses: {
      /** @description The fields. */
      200: {
        content: {
          "application/json": components["schemas"]["SchemaFieldDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Runs a recipe on the rows of the request. */
  transform: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body",
         *     "set-columns a,b,c,d"
         *   ],
         *   "rows": [
         *     {
         *       "body": "1,Ana,Porto,4"
         *     }
         *   ]
         * }
         */
        "application/json": components["schemas"]["TransformRequestDto"];
      };
    };
    responses: {
      /** @description The rows that came out. */
      200: {
        content: {
          "application/json": components["schemas"]["RunResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Finds the problems, inputs and lineage of a recipe, without data. */
  checkRecipe: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body",
         *     "set-columns a,b,c,d"
         *   ],
         *   "columns": [
         *     "body"
         *   ]
         * }
         */
        "application/json": components["schemas"]["CheckRequestDto"];
      };
    };
    responses: {
      /** @description The findings, also for a recipe that is not valid. */
      200: {
        content: {
          "application/json": components["schemas"]["CheckResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists recipes, a page at a time. */
  listRecipes: {
    parameters: {
      query?: {
        /** @description The most recipes to give. */
        pageSize?: number;
        /** @description The `nextPageToken` of the page before. */
        pageToken?: string;
        /** @description What to sort by. */
        sortBy?: "name" | "updated";
        /** @description Which way to sort. */
        sortOrder?: "asc" | "desc";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description One page. */
      200: {
        content: {
          "application/json": components["schemas"]["RecipePageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Saves a recipe under a name that is free. */
  createRecipe: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "recipeName": "my-recipe",
         *   "description": "Splits the lines",
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body"
         *   ]
         * }
         */
        "application/json": components["schemas"]["SaveRecipeDto"];
      };
    };
    responses: {
      /** @description The recipe, at version 1. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: {
          "application/json": components["schemas"]["RecipeDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the latest version of a recipe, by its id. */
  getRecipeById: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's id. */
        id: string;
      };
    };
    responses: {
      /** @description The recipe. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: {
          "application/json": components["schemas"]["RecipeDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Changes or renames a recipe, as a new version. */
  updateRecipe: {
    parameters: {
      header?: {
        /** @description Go ahead only if the recipe still has this ETag, such as `"1-9b2f6c0e41d7a853"`. */
        "If-Match"?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "recipeName": "my-recipe",
         *   "description": "Splits the lines",
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body"
         *   ]
         * }
         */
        "application/json": components["schemas"]["SaveRecipeDto"];
      };
    };
    responses: {
      /** @description It is saved. The body is empty. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It has changed since the version that `If-Match` names. */
      412: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a recipe and all its versions. */
  deleteRecipe: {
    parameters: {
      header?: {
        /** @description Go ahead only if the recipe still has this ETag, such as `"1-9b2f6c0e41d7a853"`. */
        "If-Match"?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's id. */
        id: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It has changed since the version that `If-Match` names. */
      412: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the latest version of a recipe, by its name. */
  getRecipeByName: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's name. */
        name: string;
      };
    };
    responses: {
      /** @description The recipe. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: {
          "application/json": components["schemas"]["RecipeDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists every version of a recipe. */
  listRecipeVersions: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's name. */
        name: string;
      };
    };
    responses: {
      /** @description The versions, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["RecipeVersionDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a recipe as it was at one version. */
  getRecipeVersion: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's name. */
        name: string;
        /** @description The version, from 1. */
        version: number;
      };
    };
    responses: {
      /** @description That version. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: {
          "application/json": components["schemas"]["RecipeVersionDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Saves an old version again, as a new one. */
  restoreRecipeVersion: {
    parameters: {
      header?: {
        /** @description Go ahead only if the recipe still has this ETag, such as `"1-9b2f6c0e41d7a853"`. */
        "If-Match"?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's name. */
        name: string;
        /** @description The version, from 1. */
        version: number;
      };
    };
    responses: {
      /** @description The recipe as it is now. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: {
          "application/json": components["schemas"]["RecipeDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It has changed since the version that `If-Match` names. */
      412: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Compares two versions of a recipe. */
  diffRecipeVersions: {
    parameters: {
      query?: {
        /** @description By default, the one before `to`. */
        from?: number;
        /** @description By default, the latest. */
        to?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's name. */
        name: string;
      };
    };
    responses: {
      /** @description What changed. */
      200: {
        content: {
          "application/json": components["schemas"]["RecipeDiffDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the directives of a recipe as a text file. */
  exportRecipe: {
    parameters: {
      query?: {
        /** @description By default, the latest. */
        version?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The recipe's name. */
        name: string;
      };
    };
    responses: {
      /** @description A file that `drover run` takes. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: {
          "text/plain": string;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Creates or changes a recipe from a text file. */
  importRecipe: {
    parameters: {
      query?: {
        /** @description By default, the description stays as it is. */
        description?: string;
      };
      header?: {
        /** @description Go ahead only if the recipe still has this ETag, such as `"1-9b2f6c0e41d7a853"`. */
        "If-Match"?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The name to save it under. */
        name: string;
      };
    };
    /** @description UTF-8, or UTF-16 with a BOM. */
    requestBody: {
      content: {
        /**
         * @example parse-as-csv body ,
         * drop body
         */
        "application/octet-stream": Blob;
      };
    };
    responses: {
      /** @description The recipe as it is now. */
      200: {
        headers: {
          /** @description Names this state of the recipe, for `If-Match`. */
          ETag?: string;
        };
        content: {
          "application/json": components["schemas"]["RecipeDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It has changed since the version that `If-Match` names. */
      412: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Creates a schema, or changes its description. */
  createSchema: {
    parameters: {
      query: {
        /** @description The id by which recipes name the schema. */
        id: string;
        /** @description The name to show. */
        name: string;
        /** @description What it describes. */
        description: string;
        /** @description The kind of schema. */
        type: "avro" | "protobuf-desc" | "protobuf-binary" | "copybook";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description It is there. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a schema at its latest version. */
  getSchema: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The schema's id. */
        id: string;
      };
    };
    responses: {
      /** @description A list of one. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["SchemaDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Adds a version to a schema. */
  uploadSchemaVersion: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The schema's id. */
        id: string;
      };
    };
    /** @description The schema itself. */
    requestBody: {
      content: {
        /**
         * @example id,name
         * 1,Ana
         */
        "application/octet-stream": Blob;
      };
    };
    responses: {
      /** @description The new version. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["UploadedSchemaDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a schema and all its versions. */
  deleteSchema: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The schema's id. */
        id: string;
      };
    };
    responses: {
      /** @description It is gone. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the versions of a schema. */
  listSchemaVersions: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The schema's id. */
        id: string;
      };
    };
    responses: {
      /** @description Their numbers, from the lowest. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: number[];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a schema at one version. */
  getSchemaVersion: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The schema's id. */
        id: string;
        /** @description The version, from 1. */
        version: number;
      };
    };
    responses: {
      /** @description A list of one. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["SchemaDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes one version of a schema, if it is there. */
  deleteSchemaVersion: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The schema's id. */
        id: string;
        /** @description The version, from 1. */
        version: number;
      };
    };
    responses: {
      /** @description It is gone. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the workspaces of a scope. */
  listWorkspaces: {
    parameters: {
      query?: {
        /** @description A group of workspaces. */
        scope?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The workspaces, by id. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["WorkspaceNameDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Stores a file in the workspace that its name picks. */
  uploadFile: {
    parameters: {
      header: {
        /** @description The file's name. */
        file: string;
        /** @description Detected by default. */
        charset?: string;
        /** @description A regex, such as `\n`. */
        recorddelimiter?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    /** @description The file itself. `Content-Type` may also be `text/csv`, `text/plain`, `application/data-prep`. */
    requestBody: {
      content: {
        /**
         * @example id,name
         * 1,Ana
         */
        "application/octet-stream": Blob;
      };
    };
    responses: {
      /** @description The workspace. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["UploadedWorkspaceDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes every workspace of a scope. */
  deleteWorkspaceGroup: {
    parameters: {
      query: {
        /** @description The scope whose workspaces are to go. */
        group: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description They are gone. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the last request that succeeded on a workspace. */
  getWorkspace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description A list of one. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["WorkspaceStateDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Creates a workspace, or changes its name and scope. */
  createWorkspace: {
    parameters: {
      query?: {
        /** @description A group of workspaces. */
        scope?: string;
        /** @description The name to show. By default, the id. */
        name?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description It is there. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a workspace and its data, if it is there. */
  deleteWorkspace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description It is gone. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces the data of a workspace, creating it if need be. */
  uploadToWorkspace: {
    parameters: {
      header?: {
        /** @description Detected by default. */
        charset?: string;
        /** @description A regex, such as `\n`. */
        recorddelimiter?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    /** @description The file itself. `Content-Type` may also be `text/csv`, `text/plain`, `application/data-prep`. */
    requestBody: {
      content: {
        /**
         * @example id,name
         * 1,Ana
         */
        "application/octet-stream": Blob;
      };
    };
    responses: {
      /** @description The whole file is stored. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives back the bytes that were uploaded. */
  downloadUpload: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The file. */
      200: {
        content: {
          "application/octet-stream": Blob;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the workspaces of every scope. */
  listWorkspacesV2: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The workspaces, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["WorkspaceListDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Samples a connection into a new workspace. */
  sampleIntoWorkspace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "sampleRequest": {
         *     "path": "/people.csv",
         *     "properties": {
         *       "format": "csv",
         *       "skipHeader": "true"
         *     },
         *     "limit": 1000
         *   },
         *   "connection": "files"
         * }
         */
        "application/json": components["schemas"]["SampleWorkspaceRequestDto"];
      };
    };
    responses: {
      /** @description The workspace's id. */
      200: {
        content: {
          "application/json": string;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Stores a file in a new workspace. */
  uploadFileV2: {
    parameters: {
      header: {
        /** @description The file's name. */
        file: string;
        /** @description Detected by default. */
        charset?: string;
        /** @description A regex, such as `\n`. */
        recorddelimiter?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    /** @description The file itself. `Content-Type` may also be `text/csv`, `text/plain`, `application/data-prep`. */
    requestBody: {
      content: {
        /**
         * @example id,name
         * 1,Ana
         */
        "application/octet-stream": Blob;
      };
    };
    responses: {
      /** @description The workspace's id. */
      200: {
        content: {
          "application/json": string;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a workspace, with its directives. */
  getWorkspaceV2: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The workspace. */
      200: {
        content: {
          "application/json": components["schemas"]["WorkspaceDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces the directives and insights, and runs nothing. */
  updateWorkspaceV2: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv :body ',' true",
         *     "drop :body"
         *   ],
         *   "insights": {
         *     "visualization": {
         *       "type": "bar"
         *     }
         *   }
         * }
         */
        "application/json": components["schemas"]["UpdateWorkspaceDto"];
      };
    };
    responses: {
      /** @description They are stored. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a workspace and its data. */
  deleteWorkspaceV2: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Downloads a whole workspace through its directives or a saved recipe. */
  getExport: {
    parameters: {
      query?: {
        /** @description The format of the file. */
        format?: "csv" | "tsv" | "jsonl" | "json" | "parquet" | "xlsx" | "table";
        /** @description Which rows to give. Rejected ones come as JSON Lines, with reasons. */
        rows?: "written" | "rejected";
        /** @description Whether CSV text that a spreadsheet would run gets a `'` first. */
        guardFormulas?: boolean;
        /** @description A saved recipe to run, in place of the workspace's directives. */
        recipe?: string;
        /** @description Its version. By default, the latest. */
        version?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The file. */
      200: {
        headers: {
          /** @description As in `read=3, added=0, written=2, ...`. */
          "drover-row-counts"?: string;
          /** @description The code of each kind of warning. */
          "drover-warnings"?: string;
        };
        content: {
          "*/*": Blob;
          "application/octet-stream": Blob;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Downloads a whole workspace through any recipe. */
  export: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body",
         *     "set-columns a,b,c,d"
         *   ]
         * }
         */
        "application/json": components["schemas"]["ExportRequestDto"];
      };
    };
    responses: {
      /** @description The file. */
      200: {
        headers: {
          /** @description As in `read=3, added=0, written=2, ...`. */
          "drover-row-counts"?: string;
          /** @description The code of each kind of warning. */
          "drover-warnings"?: string;
        };
        content: {
          "*/*": Blob;
          "application/octet-stream": Blob;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the first directives that parse a workspace's file. */
  suggestDirectives: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    responses: {
      /** @description The directives. They are not stored. */
      200: {
        content: {
          "application/json": components["schemas"]["SuggestionDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Shows what each step does to rows and cells. */
  traceWorkspace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body",
         *     "set-columns a,b,c,d"
         *   ],
         *   "step": 1,
         *   "limit": 100
         * }
         */
        "application/json": components["schemas"]["TraceRequestDto"];
      };
    };
    responses: {
      /** @description The trace, also if a step failed. */
      200: {
        content: {
          "application/json": components["schemas"]["TraceResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Describes the values of each column. */
  profileWorkspace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "directives": [
         *     "parse-as-csv body ,",
         *     "drop body",
         *     "set-columns a,b,c,d"
         *   ]
         * }
         */
        "application/json": components["schemas"]["ProfileRequestDto"];
      };
    };
    responses: {
      /** @description The profile. */
      200: {
        content: {
          "application/json": components["schemas"]["ProfileResponseDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the connections, without their secrets. */
  listConnections: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The connections, in order of id. */
      200: {
        content: {
          "application/json": components["schemas"]["ConnectionDto"][];
        };
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It names something that does not exist. */
      404: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Gives a connection, without its secrets. */
  getConnection: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The connection's name, or its id. */
        name: string;
      };
    };
    responses: {
      /** @description The connection. */
      200: {
        content: {
          "application/json": components["schemas"]["ConnectionDto"];
        };
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It names something that does not exist. */
      404: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Creates or replaces a connection. */
  saveConnection: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The connection's name, or its id. */
        name: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "plugin": {
         *     "name": "PostgreSQL",
         *     "properties": {
         *       "host": "db.example.com",
         *       "port": "5432",
         *       "database": "shop",
         *       "user": "ana",
         *       "password": "change-me"
         *     }
         *   },
         *   "description": "The shop"
         * }
         */
        "application/json": components["schemas"]["SaveConnectionDto"];
      };
    };
    responses: {
      /** @description It is stored. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description There is no such namespace. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Another name gives the same id. */
      409: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Deletes a connection. Its workspaces stay. */
  deleteConnection: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The connection's name, or its id. */
        name: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It names something that does not exist. */
      404: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Lists the kinds of connection. */
  listConnectors: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description Every version has the same connectors. */
        version: string;
      };
    };
    responses: {
      /** @description The connectors. */
      200: {
        content: {
          "application/json": components["schemas"]["ConnectorDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Tries a connection, and stores nothing. */
  testConnection: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "plugin": {
         *     "name": "PostgreSQL",
         *     "properties": {
         *       "host": "db.example.com",
         *       "port": "5432",
         *       "database": "shop",
         *       "user": "ana",
         *       "password": "change-me"
         *     }
         *   }
         * }
         */
        "application/json": components["schemas"]["TestConnectionDto"];
      };
    };
    responses: {
      /** @description What is wrong. If nothing is, the body is empty. */
      200: {
        content: {
          "application/json": components["schemas"]["ConnectionFailureDto"][];
          "*/*": string;
          "application/octet-stream": string;
        };
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It names something that does not exist. */
      404: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server is too busy. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Lists what lies at a path. */
  browseConnection: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The connection's name, or its id. */
        name: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "path": "/",
         *   "limit": 1000
         * }
         */
        "application/json": components["schemas"]["BrowseRequestDto"];
      };
    };
    responses: {
      /** @description The entities, in order of name. */
      200: {
        content: {
          "application/json": components["schemas"]["BrowseResponseDto"];
        };
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It names something that does not exist. */
      404: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server is too busy. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Gives the first rows at a path. */
  sampleConnection: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The connection's name, or its id. */
        name: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "path": "/people.csv",
         *   "properties": {
         *     "format": "csv",
         *     "skipHeader": "true"
         *   },
         *   "limit": 1000
         * }
         */
        "application/json": components["schemas"]["SampleRequestDto"];
      };
    };
    responses: {
      /** @description The rows and their schema. */
      200: {
        content: {
          "application/json": components["schemas"]["SampleResponseDto"];
        };
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It names something that does not exist. */
      404: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server is too busy. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Gives the pipeline stage that reads a path. */
  specifyConnection: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The connection's name, or its id. */
        name: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "path": "/people.csv",
         *   "properties": {
         *     "format": "csv",
         *     "skipHeader": "true"
         *   },
         *   "pluginName": "File",
         *   "pluginType": "batchsource"
         * }
         */
        "application/json": components["schemas"]["SpecificationRequestDto"];
      };
    };
    responses: {
      /** @description The stage, if it was asked for. */
      200: {
        content: {
          "application/json": components["schemas"]["SourceSpecificationDto"];
        };
      };
      /** @description The request is not valid, or the source refuses it. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description It names something that does not exist. */
      404: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server is too busy. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Takes new rows, and keeps the directives. */
  resampleWorkspace: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The workspace's id. */
        id: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "sampleRequest": {
         *     "path": "/people.csv",
         *     "properties": {
         *       "format": "csv",
         *       "skipHeader": "true"
         *     },
         *     "limit": 1000
         *   }
         * }
         */
        "application/json": components["schemas"]["ResampleRequestDto"];
      };
    };
    responses: {
      /** @description The rows are replaced. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the exclusions and aliases of directives. */
  getConfig: {
    responses: {
      /** @description A list of one. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["ConfigDto"][];
          };
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces the exclusions and aliases, for all namespaces. */
  setConfig: {
    requestBody: {
      content: {
        /**
         * @example {
         *   "exclusions": [
         *     "invoke-http"
         *   ],
         *   "aliases": {
         *     "json-parser": "parse-as-json"
         *   }
         * }
         */
        "application/json": components["schemas"]["ConfigDto"];
      };
    };
    responses: {
      /** @description They hold from now on. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says how each directive and alias is written. */
  listUsage: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The directives, and then the aliases. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["UsageDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says how each directive is written. */
  listDirectivesV2: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description All directives, and no aliases. */
      200: {
        content: {
          "application/json": components["schemas"]["DirectiveListDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the directives of the operator's plugins. */
  listPluginDirectives: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description Those in DROVER_PLUGINS. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["PluginDirectiveDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Loads the plugins again, on every server. */
  reloadPlugins: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description What was loaded, and what was refused. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the artifacts that hold plugin directives. */
  listPluginArtifacts: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description One, if DROVER_PLUGINS has any directive. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["PluginArtifactDto"][];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the pipelines. */
  listApplications: {
    parameters: {
      query?: {
        /** @description Keeps those of these artifacts, joined by commas. */
        artifactName?: string;
        /** @description Keeps those of this version of their artifact. */
        artifactVersion?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description Those that the caller may read. */
      200: {
        content: {
          "application/json": components["schemas"]["ApplicationRecordDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes all pipelines of a namespace. */
  deleteApplications: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description They are gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a pipeline. */
  getApplication: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description The pipeline. */
      200: {
        content: {
          "application/json": components["schemas"]["ApplicationDetailDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deploys an export as a pipeline, or replaces one. */
  deployApplication: {
    parameters: {
      query?: {
        /** @description Whether to replace each artifact version that is not installed with one that is. */
        upgrade?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "name": "people",
         *   "description": "Cleans the list of people",
         *   "config": {
         *     "stages": [
         *       {
         *         "name": "in",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsource",
         *           "properties": {
         *             "referenceName": "in",
         *             "path": "${dir}/people.csv"
         *           }
         *         }
         *       },
         *       {
         *         "name": "out",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsink",
         *           "properties": {
         *             "referenceName": "out",
         *             "path": "${dir}/out",
         *             "format": "json"
         *           }
         *         }
         *       }
         *     ],
         *     "connections": [
         *       {
         *         "from": "in",
         *         "to": "out"
         *       }
         *     ]
         *   }
         * }
         */
        "application/json": components["schemas"]["PipelineExportDto"];
      };
    };
    responses: {
      /** @description It is deployed. */
      200: {
        content: {
          "application/json": components["schemas"]["ApplicationRecordDto"];
        };
      };
      /** @description The request or its pipeline is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that it names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a pipeline, its schedules and runs. */
  deleteApplication: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Changes a pipeline's config or artifact version. */
  updateApplication: {
    parameters: {
      query?: {
        /** @description Whether to replace each artifact version that is not installed with one that is. */
        upgrade?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "config": {
         *     "stages": [
         *       {
         *         "name": "in",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsource",
         *           "properties": {
         *             "referenceName": "in",
         *             "path": "${dir}/people.csv"
         *           }
         *         }
         *       },
         *       {
         *         "name": "out",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsink",
         *           "properties": {
         *             "referenceName": "out",
         *             "path": "${dir}/out",
         *             "format": "json"
         *           }
         *         }
         *       }
         *     ],
         *     "connections": [
         *       {
         *         "from": "in",
         *         "to": "out"
         *       }
         *     ]
         *   }
         * }
         */
        "application/json": components["schemas"]["PipelineUpdateDto"];
      };
    };
    responses: {
      /** @description It is changed. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its pipeline is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that it names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Makes a pipeline of a recipe, and deploys it. */
  createPipeline: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "name": "people",
         *   "recipe": {
         *     "name": "my-recipe"
         *   },
         *   "workspace": "people"
         * }
         */
        "application/json": components["schemas"]["CreatePipelineDto"];
      };
    };
    responses: {
      /** @description Its export. */
      200: {
        content: {
          "application/json": components["schemas"]["PipelineExportDto"];
        };
      };
      /** @description The request or its pipeline is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that it names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Finds every problem of one stage. */
  validateStage: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "stage": {
         *     "name": "in",
         *     "plugin": {
         *       "name": "File",
         *       "type": "batchsource",
         *       "properties": {
         *         "referenceName": "in",
         *         "path": "${dir}/people.csv"
         *       }
         *     }
         *   },
         *   "resolveMacrosFromPreferences": false
         * }
         */
        "application/json": components["schemas"]["StageValidationRequestDto"];
      };
    };
    responses: {
      /** @description The problems, if there are any. */
      200: {
        content: {
          "application/json": components["schemas"]["StageValidationDto"];
        };
      };
      /** @description The request or its pipeline is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that it names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Finds every problem that a deploy would refuse. */
  validatePipeline: {
    parameters: {
      query?: {
        /** @description Whether to replace each artifact version that is not installed with one that is. */
        upgrade?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "name": "people",
         *   "description": "Cleans the list of people",
         *   "config": {
         *     "stages": [
         *       {
         *         "name": "in",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsource",
         *           "properties": {
         *             "referenceName": "in",
         *             "path": "${dir}/people.csv"
         *           }
         *         }
         *       },
         *       {
         *         "name": "out",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsink",
         *           "properties": {
         *             "referenceName": "out",
         *             "path": "${dir}/out",
         *             "format": "json"
         *           }
         *         }
         *       }
         *     ],
         *     "connections": [
         *       {
         *         "from": "in",
         *         "to": "out"
         *       }
         *     ]
         *   }
         * }
         */
        "application/json": components["schemas"]["PipelineExportDto"];
      };
    };
    responses: {
      /** @description The problems, if there are any. */
      200: {
        content: {
          "application/json": components["schemas"]["PipelineValidationDto"];
        };
      };
      /** @description The request or its pipeline is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that it names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the drafts of pipelines. */
  listDrafts: {
    parameters: {
      query?: {
        /** @description Whether each draft comes with its config. */
        includeConfig?: boolean;
        /** @description What to sort by. */
        sortBy?: "name" | "id" | "createdtimemillis" | "updatedtimemillis";
        /** @description Which way to sort. */
        sortOrder?: "asc" | "desc";
        /** @description Keeps those whose name starts so, in any case. */
        filter?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The drafts. */
      200: {
        content: {
          "application/json": components["schemas"]["DraftDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a draft. */
  getDraft: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The draft's id, which its author chooses. */
        draft: string;
      };
    };
    responses: {
      /** @description The draft, which deploys as it is. */
      200: {
        content: {
          "application/json": components["schemas"]["DraftDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Creates or replaces a draft, without checking it. */
  saveDraft: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The draft's id, which its author chooses. */
        draft: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "name": "people",
         *   "description": "Not finished yet",
         *   "config": {
         *     "stages": []
         *   }
         * }
         */
        "application/json": components["schemas"]["SaveDraftDto"];
      };
    };
    responses: {
      /** @description It is saved. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a draft. */
  deleteDraft: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The draft's id, which its author chooses. */
        draft: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Takes an export's first records through it, and writes nothing. */
  startPreview: {
    parameters: {
      query?: {
        /** @description Whether to replace each artifact version that is not installed with one that is. */
        upgrade?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "name": "people",
         *   "description": "Cleans the list of people",
         *   "config": {
         *     "stages": [
         *       {
         *         "name": "in",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsource",
         *           "properties": {
         *             "referenceName": "in",
         *             "path": "${dir}/people.csv"
         *           }
         *         }
         *       },
         *       {
         *         "name": "out",
         *         "plugin": {
         *           "name": "File",
         *           "type": "batchsink",
         *           "properties": {
         *             "referenceName": "out",
         *             "path": "${dir}/out",
         *             "format": "json"
         *           }
         *         }
         *       }
         *     ],
         *     "connections": [
         *       {
         *         "from": "in",
         *         "to": "out"
         *       }
         *     ]
         *   }
         * }
         */
        "application/json": components["schemas"]["PreviewRequestDto"];
      };
    };
    responses: {
      /** @description It has started. */
      200: {
        content: {
          "application/json": components["schemas"]["PreviewIdDto"];
        };
      };
      /** @description The request or its pipeline is not valid. */
      400: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that it names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["PipelineErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says whether a preview has ended, and how. */
  getPreviewStatus: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The `application` that starting it gave. */
        preview: string;
      };
    };
    responses: {
      /** @description Its status. */
      200: {
        content: {
          "application/json": components["schemas"]["PreviewStatusDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Stops a preview. */
  stopPreview: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The `application` that starting it gave. */
        preview: string;
      };
    };
    responses: {
      /** @description It is stopped. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the records at one stage of a preview that has ended. */
  getPreviewTracer: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The `application` that starting it gave. */
        preview: string;
        /** @description The stage's name. */
        stage: string;
      };
    };
    responses: {
      /** @description The records. */
      200: {
        content: {
          "application/json": components["schemas"]["TracerDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the records at some stages of a preview that has ended. */
  getPreviewTracers: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The `application` that starting it gave. */
        preview: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "tracers": [
         *     "prep"
         *   ]
         * }
         */
        "application/json": components["schemas"]["TracersRequestDto"];
      };
    };
    responses: {
      /** @description The records, by stage. */
      200: {
        content: {
          "application/json": {
            [key: string]: components["schemas"]["TracerDto"];
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the log of a preview. */
  getPreviewLogs: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The first second, since 1970. */
        start?: number;
        /** @description The last second, since 1970. */
        stop?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The `application` that starting it gave. */
        preview: string;
      };
    };
    responses: {
      /** @description The lines, oldest first. */
      200: {
        content: {
          "text/plain": string;
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives later lines of the log of a preview. */
  getPreviewLogsNext: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The most lines to give. */
        max?: number;
        /** @description The page lies next to the line with this `offset`. */
        fromOffset?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The `application` that starting it gave. */
        preview: string;
      };
    };
    responses: {
      /** @description One page of lines, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives earlier lines of the log of a preview. */
  getPreviewLogsPrev: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The most lines to give. */
        max?: number;
        /** @description The page lies next to the line with this `offset`. */
        fromOffset?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The `application` that starting it gave. */
        preview: string;
      };
    };
    responses: {
      /** @description One page of lines, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Starts a run of a pipeline. */
  startProgram: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    /** @description Arguments for this run only. */
    requestBody?: {
      content: {
        /**
         * @example {
         *   "dir": "incoming"
         * }
         */
        "application/json": {
          [key: string]: string;
        };
      };
    };
    responses: {
      /** @description The run is stored. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Starts a run of each of some pipelines, and gives the runs' ids. */
  startPrograms: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example [
         *   {
         *     "appId": "people",
         *     "programType": "Workflow",
         *     "programId": "DataPipelineWorkflow",
         *     "runtimeargs": {
         *       "dir": "incoming"
         *     }
         *   }
         * ]
         */
        "application/json": components["schemas"]["ProgramStartDto"][];
      };
    };
    responses: {
      /** @description What became of each. */
      200: {
        content: {
          "application/json": components["schemas"]["ProgramStartResultDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Stops every run of a pipeline that has not ended. */
  stopProgram: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description They are stopped, or stopping. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says whether a pipeline is running. */
  getProgramStatus: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description Its status. */
      200: {
        content: {
          "application/json": components["schemas"]["ProgramStatusDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists a pipeline's runs. */
  listRuns: {
    parameters: {
      query?: {
        /** @description Keeps those with this status. */
        status?: "all" | "pending" | "starting" | "running" | "stopping" | "completed" | "failed" | "killed" | "rejected";
        /** @description Keeps those asked for in this second since 1970, or later. */
        start?: number;
        /** @description Keeps those asked for before this second. */
        end?: number;
        /** @description The most runs to give. */
        limit?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description Newest first. */
      200: {
        content: {
          "application/json": components["schemas"]["RunDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a run, with its progress and its counts. */
  getRun: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The run's id. */
        run: string;
      };
    };
    responses: {
      /** @description The run. */
      200: {
        content: {
          "application/json": components["schemas"]["RunDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Stops a run. */
  stopRun: {
    parameters: {
      query?: {
        /** @description The seconds that the run has to tidy up. Without a value, a day. */
        graceful?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The run's id. */
        run: string;
      };
    };
    responses: {
      /** @description It is stopped, or stopping. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Downloads a local file that a run has written. */
  downloadRunOutput: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The run's id. */
        run: string;
        /** @description The file's place in the run's `outputs`, from 0. */
        index: number;
      };
    };
    responses: {
      /** @description The file. */
      200: {
        content: {
          "*/*": Blob;
          "application/octet-stream": Blob;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the log of all runs. */
  getProgramLogs: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The first second, since 1970. */
        start?: number;
        /** @description The last second, since 1970. */
        stop?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description The lines, oldest first. */
      200: {
        content: {
          "text/plain": string;
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives later lines of the log of all runs. */
  getProgramLogsNext: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The most lines to give. */
        max?: number;
        /** @description The page lies next to the line with this `offset`. */
        fromOffset?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description One page of lines, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives earlier lines of the log of all runs. */
  getProgramLogsPrev: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The most lines to give. */
        max?: number;
        /** @description The page lies next to the line with this `offset`. */
        fromOffset?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description One page of lines, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the log of a run. */
  getRunLogs: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The first second, since 1970. */
        start?: number;
        /** @description The last second, since 1970. */
        stop?: number;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The run's id. */
        run: string;
      };
    };
    responses: {
      /** @description The lines, oldest first. */
      200: {
        content: {
          "text/plain": string;
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives later lines of the log of a run. */
  getRunLogsNext: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The most lines to give. */
        max?: number;
        /** @description The page lies next to the line with this `offset`. */
        fromOffset?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The run's id. */
        run: string;
      };
    };
    responses: {
      /** @description One page of lines, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives earlier lines of the log of a run. */
  getRunLogsPrev: {
    parameters: {
      query?: {
        /** @description The form of each line. */
        format?: "text" | "json";
        /** @description Whether a line of text is escaped as HTML. */
        escape?: boolean;
        /** @description Keeps that level and graver ones. */
        filter?: string;
        /** @description Members to leave out of a JSON line. */
        suppress?: string[];
        /** @description The most lines to give. */
        max?: number;
        /** @description The page lies next to the line with this `offset`. */
        fromOffset?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The run's id. */
        run: string;
      };
    };
    responses: {
      /** @description One page of lines, oldest first. */
      200: {
        content: {
          "application/json": components["schemas"]["LogEventDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists a pipeline's schedules. */
  listSchedules: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description By name. */
      200: {
        content: {
          "application/json": components["schemas"]["ScheduleDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists a workflow's schedules, which are its pipeline's. */
  listProgramSchedules: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description By name. */
      200: {
        content: {
          "application/json": components["schemas"]["ScheduleDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says when each enabled schedule fires next. */
  getNextRunTimes: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description The soonest first. */
      200: {
        content: {
          "application/json": components["schemas"]["NextRunTimeDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a schedule. */
  getSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    responses: {
      /** @description The schedule. */
      200: {
        content: {
          "application/json": components["schemas"]["ScheduleDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Adds a schedule, which is suspended at first. */
  createSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "description": "Every hour",
         *   "properties": {},
         *   "trigger": {
         *     "type": "TIME",
         *     "cronExpression": "0 * * * *"
         *   }
         * }
         */
        "application/json": components["schemas"]["SaveScheduleDto"];
      };
    };
    responses: {
      /** @description It is added. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a schedule. */
  deleteSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says whether a schedule is enabled. */
  getScheduleStatus: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    responses: {
      /** @description Its status. */
      200: {
        content: {
          "application/json": components["schemas"]["ScheduleStatusDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Changes a schedule. */
  updateSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "description": "Every hour",
         *   "properties": {},
         *   "trigger": {
         *     "type": "TIME",
         *     "cronExpression": "0 * * * *"
         *   }
         * }
         */
        "application/json": components["schemas"]["SaveScheduleDto"];
      };
    };
    responses: {
      /** @description It is changed. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lets a schedule fire, with the caller's privileges. */
  enableSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** The same as enabling it. */
  resumeSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Keeps a schedule from firing. */
  disableSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** The same as disabling it. */
  suspendSchedule: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
        /** @description The schedule's name. */
        schedule: string;
      };
    };
    responses: {
      /** @description It is done. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the instance's preferences. */
  getInstancePreferences: {
    parameters: {
      query?: {
        /** @description Whether to merge in the levels above. */
        resolved?: boolean;
      };
    };
    responses: {
      /** @description The values by name. */
      200: {
        content: {
          "application/json": {
            [key: string]: string;
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces the instance's preferences. */
  setInstancePreferences: {
    /** @description The values by name. */
    requestBody: {
      content: {
        /**
         * @example {
         *   "dir": "incoming"
         * }
         */
        "application/json": {
          [key: string]: string;
        };
      };
    };
    responses: {
      /** @description They are saved. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes the instance's preferences. */
  deleteInstancePreferences: {
    responses: {
      /** @description They are gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a namespace's preferences. */
  getNamespacePreferences: {
    parameters: {
      query?: {
        /** @description Whether to merge in the levels above. */
        resolved?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The values by name. */
      200: {
        content: {
          "application/json": {
            [key: string]: string;
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces a namespace's preferences. */
  setNamespacePreferences: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    /** @description The values by name. */
    requestBody: {
      content: {
        /**
         * @example {
         *   "dir": "incoming"
         * }
         */
        "application/json": {
          [key: string]: string;
        };
      };
    };
    responses: {
      /** @description They are saved. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a namespace's preferences. */
  deleteNamespacePreferences: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description They are gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a pipeline's preferences. */
  getApplicationPreferences: {
    parameters: {
      query?: {
        /** @description Whether to merge in the levels above. */
        resolved?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description The values by name. */
      200: {
        content: {
          "application/json": {
            [key: string]: string;
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces a pipeline's preferences. */
  setApplicationPreferences: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    /** @description The values by name. */
    requestBody: {
      content: {
        /**
         * @example {
         *   "dir": "incoming"
         * }
         */
        "application/json": {
          [key: string]: string;
        };
      };
    };
    responses: {
      /** @description They are saved. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes a pipeline's preferences. */
  deleteApplicationPreferences: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description They are gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the preferences of a pipeline's workflow. */
  getProgramPreferences: {
    parameters: {
      query?: {
        /** @description Whether to merge in the levels above. */
        resolved?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description The values by name. */
      200: {
        content: {
          "application/json": {
            [key: string]: string;
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces the preferences of a pipeline's workflow. */
  setProgramPreferences: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    /** @description The values by name. */
    requestBody: {
      content: {
        /**
         * @example {
         *   "dir": "incoming"
         * }
         */
        "application/json": {
          [key: string]: string;
        };
      };
    };
    responses: {
      /** @description They are saved. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes the preferences of a pipeline's workflow. */
  deleteProgramPreferences: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description They are gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives the saved arguments, which are the workflow's preferences. */
  getRuntimeArguments: {
    parameters: {
      query?: {
        /** @description Whether to merge in the levels above. */
        resolved?: boolean;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    responses: {
      /** @description The values by name. */
      200: {
        content: {
          "application/json": {
            [key: string]: string;
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces the saved arguments, which are the workflow's preferences. */
  setRuntimeArguments: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The pipeline's name. */
        application: string;
      };
    };
    /** @description The values by name. */
    requestBody: {
      content: {
        /**
         * @example {
         *   "dir": "incoming"
         * }
         */
        "application/json": {
          [key: string]: string;
        };
      };
    };
    responses: {
      /** @description They are saved. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the hubs, each with its name and any fault of its own. */
  listHubs: {
    parameters: {
      query?: {
        /** @description Whether each hub is asked for its name and catalogue, which may take a timeout. */
        contact?: boolean;
      };
    };
    responses: {
      /** @description The hubs, the default one first. */
      200: {
        content: {
          "application/json": components["schemas"]["HubDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Searches a hub's compatible packages. */
  listHubPackages: {
    parameters: {
      query?: {
        /** @description A hub's `url`, exactly as the list of hubs gives it. By default, the first. */
        marketHost?: string;
        /** @description Keeps those in this category, in any case. */
        category?: string;
        /** @description Keeps those whose text has all these words. */
        search?: string;
        /** @description The release of CDAP that they must suit. By default, that of /v3/version. */
        cdapVersion?: string;
        /** @description Whether older versions are listed too. */
        allVersions?: boolean;
      };
    };
    responses: {
      /** @description The packages, by label. */
      200: {
        content: {
          "application/json": components["schemas"]["HubPackageDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The hub is down, or is set up wrongly. */
      502: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Tells what installing a package would do. */
  getHubPackage: {
    parameters: {
      query?: {
        /** @description A hub's `url`, exactly as the list of hubs gives it. By default, the first. */
        marketHost?: string;
      };
      path: {
        /** @description The package's name. */
        name: string;
        /** @description The package's version. */
        version: string;
      };
    };
    responses: {
      /** @description From its verified spec. */
      200: {
        content: {
          "application/json": components["schemas"]["HubPackageDetailDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The hub is down, or is set up wrongly. */
      502: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives one of a hub's files, unverified. */
  getHubFile: {
    parameters: {
      query?: {
        /** @description A hub's `url`, exactly as the list of hubs gives it. By default, the first. */
        marketHost?: string;
      };
      path: {
        /** @description Its path in the hub, which may have slashes. */
        path: string;
      };
    };
    responses: {
      /** @description The file, under a type and a policy with which it cannot run script. */
      200: {
        content: {
          "*/*": Blob;
          "application/octet-stream": Blob;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The hub is down, or is set up wrongly. */
      502: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Verifies a package, and takes its steps. */
  installPackage: {
    parameters: {
      query?: {
        /** @description A hub's `url`, exactly as the list of hubs gives it. By default, the first. */
        marketHost?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    requestBody: {
      content: {
        /**
         * @example {
         *   "name": "web-logs",
         *   "marketHost": "built-in",
         *   "arguments": {
         *     "name": "my-logs"
         *   }
         * }
         */
        "application/json": components["schemas"]["InstallDto"];
      };
    };
    responses: {
      /** @description What each step did, even if one failed. */
      200: {
        content: {
          "application/json": components["schemas"]["InstallReportDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The hub is down, or is set up wrongly. */
      502: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the versions of an artifact. */
  listArtifactVersions: {
    parameters: {
      query?: {
        /** @description By default, both. */
        scope?: "system" | "user";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
      };
    };
    responses: {
      /** @description The versions. */
      200: {
        content: {
          "application/json": components["schemas"]["ArtifactDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Adds a module of directives and stages. */
  addArtifact: {
    parameters: {
      header: {
        /** @description Parents, joined by `/`. */
        "Artifact-Extends"?: string;
        /** @description Such as `1.0.0`. */
        "Artifact-Version": string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
      };
    };
    /** @description One JavaScript module, as in the plugins folder. */
    requestBody: {
      content: {
        /**
         * @example id,name
         * 1,Ana
         */
        "application/octet-stream": Blob;
      };
    };
    responses: {
      /** @description Every server and worker now has it. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description It conflicts with what is stored, such as a name that is taken. */
      409: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives a version of an artifact, with the plugins in it. */
  getArtifact: {
    parameters: {
      query?: {
        /** @description By default, both. */
        scope?: "system" | "user";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
      };
    };
    responses: {
      /** @description The artifact. */
      200: {
        content: {
          "application/json": components["schemas"]["ArtifactDetailDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes one version of an artifact. Runs under way keep it. */
  deleteArtifact: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
      };
    };
    responses: {
      /** @description It is gone. The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives an artifact's properties. */
  getArtifactProperties: {
    parameters: {
      query?: {
        /** @description By default, both. */
        scope?: "system" | "user";
        /** @description A comma list of the keys to give. By default, all. */
        keys?: string;
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
      };
    };
    responses: {
      /** @description The properties. */
      200: {
        content: {
          "application/json": {
            [key: string]: string;
          };
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Replaces all of an artifact's properties. */
  setArtifactProperties: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
      };
    };
    /** @description The properties. */
    requestBody: {
      content: {
        /**
         * @example {
         *   "owner": "sales"
         * }
         */
        "application/json": {
          [key: string]: string;
        };
      };
    };
    responses: {
      /** @description The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes all of an artifact's properties. */
  deleteArtifactProperties: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
      };
    };
    responses: {
      /** @description The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives one of an artifact's properties. */
  getArtifactProperty: {
    parameters: {
      query?: {
        /** @description By default, both. */
        scope?: "system" | "user";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
        /** @description The property's key. */
        property: string;
      };
    };
    responses: {
      /** @description Its value. */
      200: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Sets one of an artifact's properties. */
  setArtifactProperty: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
        /** @description The property's key. */
        property: string;
      };
    };
    /** @description Its value, as UTF-8. */
    requestBody: {
      content: {
        /** @example sales */
        "application/octet-stream": Blob;
      };
    };
    responses: {
      /** @description The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Deletes one of an artifact's properties, if it is there. */
  deleteArtifactProperty: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
        /** @description The property's key. */
        property: string;
      };
    };
    responses: {
      /** @description The body is empty. */
      200: {
        content: never;
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says which release of Wrangler the server stands in for. */
  getInfo: {
    responses: {
      /** @description A list of one. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: components["schemas"]["InfoDto"][];
          };
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the encodings that `set-charset` can read. */
  listCharsets: {
    responses: {
      /** @description Their names. */
      200: {
        content: {
          "application/json": components["schemas"]["ListDto"] & {
            values: string[];
          };
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says which release of CDAP the server stands in for. */
  getVersion: {
    responses: {
      /** @description The release. */
      200: {
        content: {
          "application/json": components["schemas"]["VersionDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says whether each part of the server works. */
  listSystemServices: {
    responses: {
      /** @description The parts. */
      200: {
        content: {
          "application/json": components["schemas"]["SystemServiceDto"][];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Describes the application that has the connections. */
  getPipelineApplication: {
    responses: {
      /** @description It names no default connection. */
      200: {
        content: {
          "application/json": components["schemas"]["SystemApplicationDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Describes the application that has the Wrangler routes. */
  getDataprepApplication: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The application. */
      200: {
        content: {
          "application/json": components["schemas"]["SystemApplicationDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Says that the Wrangler routes are being served. */
  getDataprepStatus: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description They are, whenever the server answers. */
      200: {
        content: {
          "application/json": components["schemas"]["ServiceStatusDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Does nothing, since the Wrangler routes are always served. */
  startDataprep: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description They are being served. */
      200: {
        content: {
          "application/json": components["schemas"]["ServiceStatusDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the artifacts that a namespace can use. */
  listArtifacts: {
    parameters: {
      query?: {
        /** @description By default, both. */
        scope?: "system" | "user";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description The artifacts. */
      200: {
        content: {
          "application/json": components["schemas"]["ArtifactDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the types of the plugins that extend an artifact. */
  listPluginTypes: {
    parameters: {
      query?: {
        /** @description That of the artifact. */
        scope?: "system" | "user";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
      };
    };
    responses: {
      /** @description Their names. */
      200: {
        content: {
          "application/json": string[];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the plugins of one type. */
  listPlugins: {
    parameters: {
      query?: {
        /** @description That of the artifact. */
        scope?: "system" | "user";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
        /** @description The type of plugin. */
        type: string;
      };
    };
    responses: {
      /** @description The plugins. */
      200: {
        content: {
          "application/json": components["schemas"]["PluginSummaryDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Describes a plugin and its properties. */
  getPlugins: {
    parameters: {
      query?: {
        /** @description That of the artifact. */
        scope?: "system" | "user";
      };
      path: {
        /** @description The namespace. */
        namespace: string;
        /** @description The artifact's name. */
        artifact: string;
        /** @description One of its versions. */
        version: string;
        /** @description The type of plugin. */
        type: string;
        /** @description The plugin's name. */
        plugin: string;
      };
    };
    responses: {
      /** @description One for each artifact that has it. */
      200: {
        content: {
          "application/json": components["schemas"]["PluginDetailDto"][];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Lists the tags or the metric names below a context. */
  searchMetrics: {
    parameters: {
      query: {
        /** @description The tags one level below the context, or the names in and below it. */
        target: "tag" | "metric";
        /** @description Each is `name:value`. The value `*` matches any. */
        tag?: string[];
      };
    };
    responses: {
      /** @description Tags for `target=tag`, and names for `target=metric`, in order. */
      200: {
        content: {
          "application/json": (components["schemas"]["MetricTagDto"] | string)[];
        };
      };
      /** @description The request is not valid. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Sums metrics over a context, in total or over time. */
  queryMetrics: {
    parameters: {
      query?: {
        /** @description Epoch seconds, or `now` with terms such as `-5d-12h`. It is included. */
        start?: string | number;
        /** @description As `start`. With neither of the two, the answer is the total. */
        end?: string | number;
        /** @description The number of intervals. With both ends, the most points to give: the latest. */
        count?: string | number;
        /** @description `1s`, `1m`, `1h` or `auto`. The default is `auto` with both ends, else `1s`. */
        resolution?: string | number;
        /** @description `true` gives the total. `sum` and `latest` fold the points into `count` groups. */
        aggregate?: string | number;
        /** @description `step` or `linear` fills the gaps between points. */
        interpolate?: string | number;
        /** @description In seconds. A wider gap is filled with 0. */
        maxInterpolateGap?: string | number;
        /** @description Each is `name:value`. The value `*` matches any. */
        tag?: string[];
        /** @description At least one name. */
        metric?: string[];
        /** @description Tags whose values each get a series. */
        groupBy?: string[];
      };
    };
    /** @description A batch of queries, by ids of the caller's. Any query parameter overrides it. */
    requestBody?: {
      content: {
        /**
         * @example {
         *   "total": {
         *     "tags": {
         *       "namespace": "default",
         *       "app": "people"
         *     },
         *     "metrics": [
         *       "user.prep.records.out"
         *     ]
         *   }
         * }
         */
        "application/json": {
          [key: string]: components["schemas"]["MetricQueryDto"];
        };
      };
    };
    responses: {
      /** @description The result, or for a batch the results by their ids. */
      200: {
        content: {
          "application/json": OneOf<[components["schemas"]["MetricResultDto"], {
            [key: string]: components["schemas"]["MetricResultDto"];
          }]>;
        };
      };
      /** @description The query is not valid, or asks for too many points. */
      400: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The body is too large. */
      413: {
        content: {
          "text/plain": string;
        };
      };
      /** @description The server failed. */
      500: {
        content: {
          "text/plain": string;
        };
      };
    };
  };
  /** Gives this process's counts and latencies to Prometheus. */
  scrapeMetrics: {
    responses: {
      /** @description Prometheus's text format. */
      200: {
        content: {
          "text/plain": string;
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Gives examples of directives, and the functions of expressions. */
  getReference: {
    parameters: {
      path: {
        /** @description The namespace. */
        namespace: string;
      };
    };
    responses: {
      /** @description What an editor offers as help. */
      200: {
        content: {
          "application/json": components["schemas"]["ReferenceDto"];
        };
      };
      /** @description The request or its recipe is not valid. The message says what to change. */
      400: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description Authentication is on, and there is no valid token. */
      401: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The caller lacks a privilege. Or: Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description Something that the request names does not exist. */
      404: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Answers while the process is alive. */
  getHealth: {
    responses: {
      /** @description Alive. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
  /** Answers while the database does too. */
  getReadiness: {
    responses: {
      /** @description Able to serve. */
      200: {
        content: {
          "application/json": components["schemas"]["MessageDto"];
        };
      };
      /** @description Authentication is off, and `Host` or `Origin` is not allowed. */
      403: {
        content: {
          "application/json": components["schemas"]["AccessRefusalDto"];
        };
      };
      /** @description The server failed, through no fault of the request. */
      500: {
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
      /** @description The server is too busy. Try again after `Retry-After` seconds. */
      503: {
        headers: {
          /** @description Seconds to wait. */
          "Retry-After"?: number;
        };
        content: {
          "application/json": components["schemas"]["ErrorDto"];
        };
      };
    };
  };
}
