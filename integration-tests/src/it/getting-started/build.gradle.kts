plugins {
    application
    id("org.springframework.boot") version "4.2.0"
}

version = "1"

repositories {
    mavenCentral()
    mavenLocal()
}

dependencies {
    implementation(platform("org.springframework.boot:spring-boot-dependencies:4.2.0"))
    implementation("io.github.aphelper:aphelper-spring-boot-starter:0.1.0-SNAPSHOT")
    testImplementation("org.springframework.boot:spring-boot-starter-test")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

// Gives the program its version.
springBoot { buildInfo() }

// Java 24 and later warn without native access when the program uses the terminal.
application {
    mainClass = "com.example.bill.BillApplication"
    applicationDefaultJvmArgs = listOf("--enable-native-access=ALL-UNNAMED")
}
tasks.bootJar {
    archiveFileName = "bill.jar"
    manifest.attributes("Enable-Native-Access" to "ALL-UNNAMED")
}

// Fails the build if the definition does not fit the code.
val checkDefinition by tasks.registering(JavaExec::class) {
    classpath = sourceSets.main.get().runtimeClasspath
    mainClass = application.mainClass
    args("--aphelper-check", "--strict")
}
tasks.assemble { dependsOn(checkDefinition) }
tasks.test {
    dependsOn(checkDefinition)
    useJUnitPlatform()
}

// Gradle gives a program no input unless it is told to, and never a terminal.
tasks.withType<JavaExec>().named { it == "run" || it == "bootRun" }.configureEach {
    standardInput = System.`in`
    doFirst { if (args.isNullOrEmpty()) systemProperty("aphelper.mode", "shell") }
}
