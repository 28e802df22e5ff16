# For clients.
apiVersion: v1
kind: Service
metadata:
  name: biflow
spec:
  selector:
    app.kubernetes.io/name: biflow
    app.kubernetes.io/component: server
  ports:
    - name: grpc
      port: 50051
---
# For workers. It is headless because they must reach the server at the pod's own address.
apiVersion: v1
kind: Service
metadata:
  name: biflow-cluster
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: biflow
    app.kubernetes.io/component: server
  ports:
    - name: cluster
      port: 2552
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: biflow-server
spec:
  serviceName: biflow-cluster
  # One server owns the data directory. Scale the workers instead.
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: biflow
      app.kubernetes.io/component: server
  template:
    metadata:
      labels:
        app.kubernetes.io/name: biflow
        app.kubernetes.io/component: server
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: server
          image: biflow:0.1.0
          args:
            - serve
            - --host=0.0.0.0
            - --port=50051
            - --data=/data
            - --workers=0
            - --tls-cert=/tls/tls.crt
            - --tls-key=/tls/tls.key
            - --cluster=[$(POD_IP)]:2552
            - --cluster-tls=/tls
          env:
            - name: POD_IP
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
            - name: BIFLOW_TOKEN
              valueFrom:
                secretKeyRef:
                  name: biflow-token
                  key: token
          ports:
            - name: grpc
              containerPort: 50051
            - name: cluster
              containerPort: 2552
          # The kubelet's gRPC probe cannot speak TLS. The port opens once the server is ready.
          startupProbe:
            tcpSocket:
              port: grpc
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            tcpSocket:
              port: grpc
          livenessProbe:
            tcpSocket:
              port: grpc
            failureThreshold: 6
          resources:
            requests:
              cpu: "1"
              memory: 4Gi
            limits:
              cpu: "2"
              memory: 4Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /data
            - name: tls
              mountPath: /tls
              readOnly: true
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tls
          secret:
            secretName: biflow-server-tls
            defaultMode: 0440
        - name: tmp
          emptyDir: {}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 20Gi
