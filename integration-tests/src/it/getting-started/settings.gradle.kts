pluginManagement { repositories { mavenCentral() } }

rootProject.name = "bill"
